package org.pitchline.calc.tension;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.pitchline.calc.axis.Carriage;
import org.pitchline.calc.cycle.Segment;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.loads.Forces;
import org.pitchline.calc.loads.LoadPlan;
import org.pitchline.calc.loads.StateForces;
import org.pitchline.calc.loads.TimedForces;
import org.pitchline.calc.loads.Variant;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.TensionDrift;
import org.pitchline.model.drive.DriveKind;

/** The loop solved for every variant of every state, with the loads in every place that is tried. */
public final class Tensions {
    private final DriveInput input;
    private final LoadPlan plan;
    private final List<Loop> loops;
    private final double maxForce;
    private final List<List<LoopTension>> cases = new ArrayList<>();
    private final List<LoopTension> all = new ArrayList<>();
    private final LoopTension slackest;

    /**
     * A part of the cycle.
     *
     * @param velocity the belt's mean, in m/s
     */
    public record Period(double duration, double velocity, List<LoopTension> variants) {}

    /** @param maxForce F_max */
    public Tensions(DriveInput input, LoadPlan plan, List<Loop> loops, double maxForce) {
        this.input = input;
        this.plan = plan;
        this.loops = loops;
        this.maxForce = maxForce;
        for (StateForces each : plan.states()) {
            List<LoopTension> solved = solve(each, input.load().shock());
            cases.add(solved);
            all.addAll(solved);
        }
        slackest = largest(all, LoopTension::tautForce);
    }

    /** Works the tensions out again for a design that has a pre-tension. */
    public static Tensions of(Design design, LoadPlan plan) {
        DriveInput input = design.input();
        Layout layout = design.layout().orElseThrow();
        return new Tensions(
                input,
                plan,
                Loop.all(
                        input,
                        layout,
                        Carriage.of(
                                input, layout, design.profile().orElseThrow().pitch())),
                design.loads().orElseThrow().maxForce());
    }

    /** The solved variants of each load case, in the order of the cases. */
    public List<List<LoopTension>> cases() {
        return cases;
    }

    public List<LoopTension> all() {
        return all;
    }

    /** The variants at rest, where no shock acts; empty unless weights hang on the belt. */
    public List<LoopTension> hanging() {
        return plan.hanging().map(state -> solve(state, 1)).orElse(List.of());
    }

    /** The cycle, once for each scenario. The stroke is in mm. */
    public List<List<Period>> scenarios(double stroke) {
        return plan.cycle().scenarios(stroke).stream()
                .map(scenario -> scenario.stream().map(this::period).toList())
                .toList();
    }

    private Period period(TimedForces timed) {
        Segment segment = timed.segment();
        List<Forces> ends = timed.start() == timed.end() ? List.of(timed.start()) : List.of(timed.start(), timed.end());
        var state = new StateForces(timed.state(), ends);
        List<LoopTension> variants = solve(state, input.load().shock());
        // A shock relieves a wheel on the slack side, but only while it lasts.
        if (input.load().shock() != 1) {
            variants.addAll(solve(state, 1));
        }
        return new Period(
                segment.duration(), segment.duration() > 0 ? segment.distanceAt(1) / segment.duration() : 0, variants);
    }

    /** The variant that needs most pre-tension to stay taut. */
    public LoopTension slackest() {
        return slackest;
    }

    public LoopTension tightest(double pretension) {
        return largest(all, each -> each.highest(pretension));
    }

    /** The catalogue's least pre-tension as a share of F_max. */
    public static double factor(DriveInput input, LoadPlan plan) {
        return input.hasCarriage() || plan.loadedPulleys() > 2 ? 1.0 : 0.5;
    }

    double factor() {
        return factor(input, plan);
    }

    /** The pre-tension by the catalogue's rule, or more if a stretch would go slack at that. */
    public double required() {
        double byRule = factor() * maxForce;
        return Limits.isAtMost(slackest.tautForce(), byRule) ? byRule : slackest.tautForce();
    }

    /** The pre-tension as entered, or else the least that may be set; but fixed centres may force a higher one on the belt. */
    public double pretension(OptionalDouble byStretch, TensionDrift drift) {
        return Math.max(input.belt().pretension().orElse(drift.leastFor(required())), byStretch.orElse(0));
    }

    /** The inverse of {@link #highest}; 0 if the load alone is too much. */
    double mostPretension(double allowed) {
        double rise = input.kind() == DriveKind.POWER ? 0 : maxForce;
        for (LoopTension each : all) {
            if (!Limits.isAtMost(each.highest(0), allowed)) {
                return 0;
            }
            rise = Math.max(rise, each.highestRise() - each.meanRise());
        }
        return Math.max(0, allowed - rise);
    }

    /**
     * The tension that the cords are checked for. With a carriage or goods, the catalogue requires at least F_V +
     * F_max.
     */
    public double highest(double pretension) {
        return Math.max(
                tightest(pretension).highest(pretension), input.kind() == DriveKind.POWER ? 0 : pretension + maxForce);
    }

    /** The variant with the largest figure. The first wins a tie. */
    public static LoopTension largest(List<LoopTension> among, ToDoubleFunction<LoopTension> figure) {
        LoopTension largest = among.get(0);
        double most = figure.applyAsDouble(largest);
        for (int i = 1; i < among.size(); i++) {
            double next = figure.applyAsDouble(among.get(i));
            if (!Limits.isAtMost(next, most)) {
                largest = among.get(i);
                most = next;
            }
        }
        return largest;
    }

    private List<LoopTension> solve(StateForces state, double shock) {
        int belts = input.belt().count();
        int forward = plan.slope().forward();
        double spread = plan.sources().masses().spread() * Conversions.GRAVITY * shock / belts;
        List<LoopTension> solved = new ArrayList<>(state.variants().size() * loops.size());
        for (Forces forces : state.variants()) {
            Variant variant = forces.variant();
            double weight = spread == 0
                    ? 0
                    : forward
                            * spread
                            * Math.sin(Math.toRadians(variant.conditions().incline()));
            for (Loop loop : loops) {
                solved.add(new LoopTension(
                        state.state(), forces, loop, forward * variant.direction() * shock / belts, weight));
            }
        }
        return solved;
    }
}
