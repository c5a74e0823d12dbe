package org.pitchline.report.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.loads.CaseRating;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Loads;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.Pretension;
import org.pitchline.calc.result.PulleyLoad;
import org.pitchline.calc.sizing.BeltType;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.BeltWidth;
import org.pitchline.catalog.lookup.ProfileSeries;
import org.pitchline.catalog.lookup.RatingTable;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.UnitSystem;

/** The catalogue's graphs, for a profile or for a drive. */
public final class Graphs {
    private Graphs() {}

    /** Every graph that a drive has the figures for. */
    public static List<Graph> all(Design design, BeltCatalog catalog, UnitSystem units) {
        List<Graph> graphs = new ArrayList<>(ofDrive(design, units));
        powerByProfile(design, catalog, units).ifPresent(graphs::add);
        design.profile().ifPresent(profile -> graphs.addAll(ofProfile(profile, units)));
        return graphs;
    }

    /** Capacity against speed, force against elongation, and a carriage's stiffness over its stroke. */
    public static List<Graph> ofDrive(Design design, UnitSystem units) {
        return Stream.of(capacity(design, units), elongation(design, units), stiffness(design, units))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Specific force, torque and power against speed. */
    public static List<Graph> ofProfile(BeltProfile profile, UnitSystem units) {
        RatingTable rating = profile.rating();
        return List.of(
                specific(profile, "force", Dimension.SPECIFIC_FORCE, units, rating::force),
                specific(
                        profile,
                        "torque",
                        Dimension.SPECIFIC_TORQUE,
                        units,
                        speed -> RatingTable.specificTorque(rating.force(speed), profile.pitch())),
                specific(
                        profile,
                        "power",
                        Dimension.SPECIFIC_POWER,
                        units,
                        speed -> RatingTable.specificPower(rating.force(speed), profile.pitch(), speed)));
    }

    /** What the widest belt of each profile carries on this drive's number of teeth, with the duty marked. */
    public static Optional<Graph> powerByProfile(Design design, BeltCatalog catalog, UnitSystem units) {
        if (design.loads().isEmpty() || design.loads().get().cases().get(0).power() <= 0) {
            return Optional.empty();
        }
        BeltProfile own = design.profile().orElseThrow();
        int teeth = design.input().wheels().get(0).teeth();
        List<Graph.Curve> curves = new ArrayList<>();
        for (BeltProfile profile : catalog.profiles()) {
            boolean present = profile.name().equals(own.name());
            Optional<BeltVariant> variant =
                    profile.variant(BeltType.usualConstruction(design.input().kind(), profile));
            if (variant.isPresent()
                    && (profile.series() == ProfileSeries.INCH) == (own.series() == ProfileSeries.INCH)) {
                curves.add(new Graph.Curve(
                        profile.name(),
                        present ? Graph.Style.BOLD_LINE : Graph.Style.LINE,
                        widestPower(profile, variant.get(), teeth, units)));
            }
        }
        LoadCaseResult running = design.loads().get().cases().get(0);
        curves.add(new Graph.Curve(
                "duty",
                Graph.Style.MARKS,
                List.of(new Point(running.speed(), units.value(Dimension.POWER.of(running.power()))))));
        return Optional.of(new Graph(
                "Power of each profile's widest belt, on " + teeth + " teeth",
                speedAxis(units, true),
                Graph.Axis.of("Power", Dimension.POWER, units, true),
                curves));
    }

    private static List<Point> widestPower(BeltProfile profile, BeltVariant variant, int teeth, UnitSystem units) {
        BeltWidth widest = variant.widths().get(variant.widths().size() - 1);
        int counted = BeltType.teethCounted(
                teeth / 2.0, (int) variant.teethInMeshCap().value());
        double perSpeed = profile.beltSpeed(teeth, 1);
        double fastest =
                profile.maxBeltSpeed().map(figure -> figure.value() / perSpeed).orElse(Double.MAX_VALUE);
        return speeds(profile).stream()
                .filter(speed -> speed > 0 && speed <= fastest)
                .map(speed -> {
                    double force = Math.min(
                            widest.allowableTension().value(),
                            profile.rating().force(speed) * counted * widest.width() / 10);
                    return new Point(speed, units.value(Dimension.POWER.of(force * speed * perSpeed / 1000)));
                })
                .toList();
    }

    private static Graph specific(
            BeltProfile profile, String name, Dimension dimension, UnitSystem units, DoubleUnaryOperator value) {
        List<Point> points = speeds(profile).stream()
                .map(speed -> new Point(speed, units.value(dimension.of(value.applyAsDouble(speed)))))
                .toList();

        return new Graph(
                profile.name() + ": specific " + name,
                speedAxis(units, false),
                Graph.Axis.of("Specific " + name, dimension, units, false),
                List.of(new Graph.Curve(profile.name(), Graph.Style.BOLD_LINE, points)));
    }

    private static Optional<Graph> capacity(Design design, UnitSystem units) {
        if (design.loads().flatMap(Loads::governing).isEmpty() || design.width().isEmpty()) {
            return Optional.empty();
        }
        Loads loads = design.loads().get();
        double fastest =
                loads.cases().stream().mapToDouble(LoadCaseResult::speed).max().orElseThrow();
        double end = Math.max(200, 2 * fastest);
        List<Point> teeth = new ArrayList<>();
        for (int i = 0; i <= 80; i++) {
            double speed = end * i / 80;
            toothCapacity(design, speed).ifPresent(force -> teeth.add(forcePoint(speed, force, units)));
        }
        List<Graph.Curve> curves = new ArrayList<>(List.of(new Graph.Curve("teeth", Graph.Style.BOLD_LINE, teeth)));
        design.belt()
                .get()
                .allowableTension()
                .ifPresent(allowed -> curves.add(new Graph.Curve(
                        "cords",
                        Graph.Style.LINE,
                        List.of(forcePoint(0, allowed, units), forcePoint(end, allowed, units)))));
        loads.cases()
                .forEach(each -> curves.add(new Graph.Curve(
                        each.name(), Graph.Style.MARKS, List.of(forcePoint(each.speed(), each.designForce(), units)))));
        return Optional.of(new Graph(
                "Capacity of one belt, and the load cases",
                speedAxis(units, false),
                Graph.Axis.of("Design force", Dimension.FORCE, units, false),
                curves));
    }

    /** The driver's design force at which the first pulley's teeth are used up, with the governing case's shares. */
    private static OptionalDouble toothCapacity(Design design, double speed) {
        LoadCaseResult governing = design.loads().orElseThrow().governing().orElseThrow();
        List<PlacedWheel> wheels = design.wheels();
        RatingTable rating = design.profile().orElseThrow().rating();
        double least = Double.MAX_VALUE;
        for (PulleyLoad load : governing.pulleys()) {
            PlacedWheel wheel = wheels.get(load.wheel());
            double own = speed * wheels.get(0).pitchDiameter() / wheel.pitchDiameter();
            if (!rating.covers(own)) {
                return OptionalDouble.empty();
            }
            double share = governing.designForce() > 0 ? load.designForce() / governing.designForce() : 1;
            double carried = design.width().orElseThrow()
                    / CaseRating.requiredWidth(1, wheel.contact().orElseThrow().teethCounted(), rating.force(own));
            least = Math.min(least, carried / share);
        }
        return OptionalDouble.of(least);
    }

    private static Optional<Graph> elongation(Design design, UnitSystem units) {
        if (design.pretension().isEmpty()
                || design.pretension().get().elongation().isEmpty()) {
            return Optional.empty();
        }
        ChosenBelt belt = design.belt().orElseThrow();
        Pretension pretension = design.pretension().get();
        Point limit = forcePoint(
                units.value(Dimension.STRAIN.of(
                        belt.variant().orElseThrow().strain().value())),
                belt.allowableTension().orElseThrow(),
                units);
        Point set = forcePoint(
                units.value(Dimension.STRAIN.of(pretension.elongation().getAsDouble())), pretension.force(), units);
        return Optional.of(new Graph(
                "Force against elongation",
                Graph.Axis.of("Elongation", Dimension.STRAIN, units, false),
                Graph.Axis.of("Tension", Dimension.FORCE, units, false),
                List.of(
                        new Graph.Curve("belt", Graph.Style.BOLD_LINE, List.of(Point.ORIGIN, limit)),
                        new Graph.Curve("pre-tension", Graph.Style.MARKS, List.of(set)),
                        new Graph.Curve("allowable tension", Graph.Style.MARKS, List.of(limit)))));
    }

    private static Optional<Graph> stiffness(Design design, UnitSystem units) {
        return design.axis()
                .filter(axis -> !axis.stiffness().isEmpty())
                .map(axis -> new Graph(
                        "Stiffness over the stroke",
                        Graph.Axis.of("Position", Dimension.LENGTH, units, false),
                        Graph.Axis.of("Stiffness", Dimension.STIFFNESS, units, false),
                        List.of(new Graph.Curve(
                                "stiffness",
                                Graph.Style.BOLD_LINE,
                                axis.stiffness().stream()
                                        .map(step -> new Point(
                                                units.value(Dimension.LENGTH.of(step.position())),
                                                units.value(Dimension.STIFFNESS.of(step.stiffness()))))
                                        .toList()))));
    }

    /** The table's speeds; for one rating at all speeds, a usual range. */
    private static List<Double> speeds(BeltProfile profile) {
        Set<Double> speeds = new TreeSet<>(profile.rating().allSpeeds() ? List.of(0.0, 20.0, 5000.0) : List.of());
        profile.rating().rows().forEach(row -> speeds.add(row.speed()));
        return List.copyOf(speeds);
    }

    private static Point forcePoint(double x, double force, UnitSystem units) {
        return new Point(x, units.value(Dimension.FORCE.of(force)));
    }

    private static Graph.Axis speedAxis(UnitSystem units, boolean logarithmic) {
        return Graph.Axis.of("Speed", Dimension.ROTATIONAL_SPEED, units, logarithmic);
    }
}
