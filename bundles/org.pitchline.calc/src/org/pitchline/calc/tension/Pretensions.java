package org.pitchline.calc.tension;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.axis.Carriage;
import org.pitchline.calc.geometry.BeltPath;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.geometry.Span;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.loads.MovingMass;
import org.pitchline.calc.result.CaseTensions;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.FreeSpan;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.Pretension;
import org.pitchline.calc.result.ShaftLoad;
import org.pitchline.catalog.lookup.Basis;
import org.pitchline.catalog.lookup.Figure;

/** What follows from the pre-tension of a chosen belt: elongation, span frequencies and shaft loads. */
public final class Pretensions {
    private Pretensions() {}

    public static Pretension of(
            DriveInput input, ChosenBelt belt, Layout layout, SpanTensions tensions, Optional<Carriage> carriage) {
        double force = tensions.pretension();
        OptionalDouble allowable = belt.allowableTension();
        OptionalDouble elongation = allowable.isPresent()
                ? OptionalDouble.of(belt.variant().orElseThrow().strain().value() * force / allowable.getAsDouble())
                : OptionalDouble.empty();
        double profiles = MovingMass.profileMassPerLength(input);
        // Spreading the profiles' mass evenly along the belt is an approximation.
        Optional<Figure> mass = profiles == 0
                ? belt.massPerLength()
                : belt.massPerLength().map(own -> new Figure(own.value() + profiles, Basis.ESTIMATE, own.source()));
        List<FreeSpan> spans = new ArrayList<>();
        for (FreeSpan span : carriage.isPresent() ? carriage.get().freeSpans() : wholeSpans(layout)) {
            spans.add(span.with(frequency(force, mass, span.length())));
        }
        return new Pretension(
                force,
                tensions.factor(),
                tensions.required(),
                elongation,
                mass,
                List.copyOf(spans),
                List.copyOf(tensions.cases()),
                input.hasCarriage() && input.motion().incline() == 0,
                tensions.carriedWeight(),
                tensions.highest(),
                tensions.highestCase(),
                tensions.tautForce(),
                shaftLoads(layout.path().orElseThrow(), tensions, input.belt().count()));
    }

    private static List<FreeSpan> wholeSpans(Layout layout) {
        List<FreeSpan> spans = new ArrayList<>();
        for (Span span : layout.path().orElseThrow().spans()) {
            spans.add(new FreeSpan(span.from(), FreeSpan.Extent.WHOLE, layout.spanName(span.from()), span.length()));
        }
        return spans;
    }

    /** f = √(F_V/(4·m·l²)), with m in kg/m and l in m: a taut string. */
    private static OptionalDouble frequency(double force, Optional<Figure> mass, double length) {
        if (mass.isEmpty() || mass.get().value() <= 0 || length < 1e-3) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Math.sqrt(force / mass.get().value()) * 500 / length);
    }

    private static List<ShaftLoad> shaftLoads(BeltPath path, SpanTensions tensions, int belts) {
        List<CaseTensions> envelope = tensions.envelope();
        var loads = new ShaftLoad[path.spans().size()];
        for (int wheel = 0; wheel < loads.length; wheel++) {
            Point running = pull(path, wheel, envelope.get(0), belts);
            Point peak = running;
            String peakCase = envelope.get(0).name();
            for (CaseTensions each : envelope) {
                Point load = pull(path, wheel, each, belts);
                if (load.dot(load) > peak.dot(peak) * (1 + 1e-9)) {
                    peak = load;
                    peakCase = each.name();
                }
            }
            Point atRest = path.growth(wheel).times(-tensions.pretension() * belts);
            // Under load, a wheel on the slack side is relieved.
            if (atRest.dot(atRest) > peak.dot(peak) * (1 + 1e-9)) {
                peak = atRest;
                peakCase = "at rest";
            }
            loads[wheel] = new ShaftLoad(atRest, running, peak, peakCase);
        }
        return List.of(loads);
    }

    /** The vector sum of a wheel's two spans. */
    private static Point pull(BeltPath path, int wheel, CaseTensions tensions, int belts) {
        Span in = path.spanInto(wheel);
        Point leaving = path.spans()
                .get(wheel)
                .direction()
                .times(tensions.spans().get(wheel).start());
        return leaving.minus(
                        in.direction().times(tensions.spans().get(in.from()).end()))
                .times(belts);
    }
}
