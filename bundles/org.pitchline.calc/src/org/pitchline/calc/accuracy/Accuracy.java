package org.pitchline.calc.accuracy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchline.calc.axis.CarryingRun;
import org.pitchline.calc.geometry.BeltPath;
import org.pitchline.calc.input.AccuracyInput;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.loads.Forces;
import org.pitchline.calc.loads.LoadPlan;
import org.pitchline.calc.loads.Source;
import org.pitchline.calc.loads.StateForces;
import org.pitchline.calc.loads.Variant;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.physics.Expansion;
import org.pitchline.calc.result.AxisStiffness;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.PulleyLoad;
import org.pitchline.calc.tension.Drifts;
import org.pitchline.model.drive.DriveKind;

/** Works out a design's accuracy budget. That is done only when it is asked for, so other drives pay nothing. */
public final class Accuracy {
    /** In mm/m, from B204. */
    public static final double PITCH_TOLERANCE = 0.1;

    private final Design design;
    private final DriveInput input;
    private final BeltPath path;
    private final LoadPlan plan;

    private Accuracy(Design design) {
        this.design = design;
        input = design.input();
        plan = LoadPlan.of(design);
        path = design.layout().orElseThrow().path().orElseThrow();
    }

    /**
     * Empty for a drive that positions nothing, and for a belt whose stiffness is not known. With several driven
     * shafts, it is the budget of the worst.
     */
    public static Optional<AccuracyBudget> of(Design design) {
        if (!isAskedOf(design.input())
                || design.pretension().isEmpty()
                || design.belt().orElseThrow().specificStiffness().isEmpty()) {
            return Optional.empty();
        }
        var accuracy = new Accuracy(design);
        if (design.input().kind() != DriveKind.POWER) {
            return Optional.of(accuracy.budget(Optional.empty(), accuracy.ofLoad()));
        }
        return design.loadCases().stream()
                .flatMap(each -> each.pulleys().stream())
                .map(PulleyLoad::wheel)
                .filter(wheel -> wheel > 0)
                .distinct()
                .map(wheel -> accuracy.budget(Optional.of(design.wheels().get(wheel)), accuracy.ofShaft(wheel)))
                .max(Comparator.comparingDouble(budget -> budget.sum().value()));
    }

    /** The largest difference from the fitting temperature, in K. */
    public static double temperatureStep(DriveInput input) {
        return Math.max(Drifts.coolsBy(input), Drifts.warmsBy(input));
    }

    private static boolean isAskedOf(DriveInput input) {
        AccuracyInput entered = input.accuracy();
        return input.hasCarriage()
                || input.positioning()
                || entered.wantedOf(input.kind()).isPresent()
                || entered.backlash() > 0
                || entered.gearBacklash() > 0;
    }

    private AccuracyBudget budget(Optional<PlacedWheel> shaft, AccuracyBudget.Spring spring) {
        List<AccuracyBudget.Share> errors = new ArrayList<>();
        errors.add(new AccuracyBudget.Share(ErrorSource.STRETCH, spring.force() / spring.stiffness()));
        if (design.move().isPresent() || spring.friction() > 0) {
            errors.add(new AccuracyBudget.Share(ErrorSource.LOST_MOTION, 2 * spring.friction() / spring.stiffness()));
        }
        errors.add(new AccuracyBudget.Share(
                ErrorSource.PULLEY_PLAY, input.accuracy().backlash()));
        errors.add(new AccuracyBudget.Share(
                ErrorSource.GEAR_PLAY,
                Math.toRadians(input.accuracy().gearBacklash())
                        * design.wheels().get(0).pitchDiameter()
                        / 2));
        errors.add(new AccuracyBudget.Share(ErrorSource.PITCH, Conversions.stretch(PITCH_TOLERANCE, spring.run())));
        if (shaft.isEmpty() && input.drift().frame().isPresent()) {
            errors.add(new AccuracyBudget.Share(
                    ErrorSource.FRAME_GROWTH,
                    Expansion.growth(Expansion.of(input.drift().frame().get()), spring.run(), temperatureStep(input))));
        }
        return new AccuracyBudget(
                shaft, spring, List.copyOf(errors), input.accuracy().wantedOf(input.kind()));
    }

    /**
     * The belt's spring at a carriage's softest place. Goods may lie anywhere, so they are taken to be half the loop
     * from the driver.
     */
    private AccuracyBudget.Spring ofLoad() {
        if (design.axis().isPresent()) {
            AxisStiffness softest = design.axis().get().softest().orElseThrow();
            return spring(softest.before(), softest.after(), design.axis().get().stroke());
        }
        double run = path.spans().get(CarryingRun.span(path)).length();
        double longestStep = input.steps().stream()
                .mapToDouble(step -> Math.abs(step.distance()))
                .max()
                .orElse(0);
        return spring(
                path.length() / 2,
                path.length() / 2,
                Math.max(input.motion().stroke().orElse(run), Math.min(run, longestStep)));
    }

    /**
     * The belt's spring at a driven shaft. The teeth keep the shafts in step, so the pitch tolerance counts only over
     * the shorter way from the driver.
     */
    private AccuracyBudget.Spring ofShaft(int wheel) {
        double before = 0;
        for (int i = 0; i < wheel; i++) {
            before += path.spans().get(i).length()
                    + (path.wraps().get(i).length() + path.wraps().get(i + 1).length()) / 2;
        }
        double after = path.length() - before;
        return spring(before, after, Math.min(before, after));
    }

    private AccuracyBudget.Spring spring(double before, double after, double run) {
        double specific = input.belt().count()
                * design.belt().orElseThrow().specificStiffness().orElseThrow();
        return new AccuracyBudget.Spring(
                before,
                after,
                Conversions.stiffness(specific, before, after),
                plan.stretchingForce(input),
                friction(),
                run);
    }

    /** The largest friction force of any variant, in the guides or in breaking a shaft away. */
    private double friction() {
        double most = 0;
        Set<Variant.Conditions> seen = new HashSet<>();
        for (StateForces state : plan.states()) {
            for (Forces forces : state.variants()) {
                Variant variant = forces.variant();
                if (variant.breakaway() != Variant.NO_WHEEL) {
                    double diameter = design.wheels().get(variant.breakaway()).pitchDiameter();
                    most = Math.max(
                            most,
                            Conversions.forceOfTorque(
                                    input.load().breakawayTorque().orElseThrow(), diameter));
                }
                if (seen.add(variant.conditions())) {
                    most = Math.max(most, rubbing(variant));
                }
            }
        }
        return most;
    }

    private double rubbing(Variant variant) {
        return plan.sources().contributions(variant).stream()
                .filter(each -> each.source() == Source.GUIDE_FRICTION || each.source() == Source.ACCUMULATION)
                .mapToDouble(Forces.Contribution::force)
                .sum();
    }
}
