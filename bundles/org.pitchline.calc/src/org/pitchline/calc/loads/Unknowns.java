package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.MotionInput;
import org.pitchline.calc.input.StepInput;
import org.pitchline.calc.result.FrictionRange;
import org.pitchline.calc.result.Slope;

/**
 * Makes a variant for each combination of what the input leaves open, such as the friction or which pulley takes the
 * power.
 */
final class Unknowns {
    private final DriveInput input;
    private final MotionInput motion;
    private final Slope slope;
    private final PowerShares shares;
    private final FrictionRange friction;

    Unknowns(DriveInput input, Slope slope, PowerShares shares) {
        this.input = input;
        this.slope = slope;
        this.shares = shares;
        motion = input.motion();
        friction = Friction.ofGuide(input);
    }

    /** The directions of travel. A carriage has a return stroke, and a conveyor whose cycle has a way back. */
    List<Integer> directions() {
        boolean returns = input.hasCarriage() || input.steps().stream().anyMatch(step -> step.distance() < 0);
        return returns ? List.of(1, -1) : List.of(1);
    }

    /**
     * Variants with the least and the most friction, with and without the process force, and with goods travelling and
     * held.
     */
    List<Variant> inMotion(List<Integer> directions) {
        return variants(
                directions,
                both(friction.most().value(), friction.least()),
                both(motion.processForce(), 0),
                both(0, motion.accumulatedMass()));
    }

    /** Variants for a state whose steady force is entered. Only the weights are counted besides. */
    List<Variant> underGivenLoad() {
        return variants(directions(), List.of(0.0), List.of(0.0), List.of(0.0));
    }

    /** Variants for a break-away. They have no guide friction, as the break-away torque stands for it. */
    List<Variant> breakingAway() {
        return withPayloads(variants(
                directions(), List.of(0.0), both(motion.processForce(), 0), both(0, motion.accumulatedMass())));
    }

    /** Variants in which the mass slides either way, with the least friction. */
    List<Variant> slipping() {
        return withPayloads(variants(List.of(1, -1), List.of(friction.least()), List.of(0.0), List.of(0.0)));
    }

    /** A drive may have to start, stop or stand with the lightest and with the heaviest payload of its cycle. */
    List<Variant> withPayloads(List<Variant> plain) {
        if (input.steps().isEmpty()) {
            return plain;
        }
        DoubleSummaryStatistics payloads = DoubleStream.concat(
                        DoubleStream.of(0), input.steps().stream().mapToDouble(StepInput::payload))
                .summaryStatistics();
        List<Variant> variants = new ArrayList<>();
        for (Variant each : plain) {
            for (double payload : both(payloads.getMin(), payloads.getMax())) {
                Variant.Conditions conditions = each.conditions();
                variants.add(Variant.of(
                        each.direction(), conditions.with(payload, conditions.processForce()), each.taker()));
            }
        }
        return variants;
    }

    private List<Variant> variants(
            List<Integer> directions, List<Double> frictions, List<Double> processForces, List<Double> heldMasses) {
        List<Variant.Conditions> conditions = motion.mass().isEmpty()
                ? List.of(Variant.Conditions.NO_MASS)
                : conditions(frictions, processForces, heldMasses);
        List<Variant> variants = new ArrayList<>();
        for (int direction : directions) {
            for (Variant.Conditions each : conditions) {
                for (int taker : shares.takers()) {
                    variants.add(Variant.of(direction, each, taker));
                }
            }
        }
        return variants;
    }

    private List<Variant.Conditions> conditions(
            List<Double> frictions, List<Double> processForces, List<Double> heldMasses) {
        List<Variant.Conditions> conditions = new ArrayList<>();
        for (double incline : slope.angles()) {
            for (double coefficient : frictions) {
                for (double process : processForces) {
                    for (double held : heldMasses) {
                        for (double back : held == 0 ? List.of(0.0) : backFrictions()) {
                            conditions.add(new Variant.Conditions(
                                    motion.mass().orElseThrow(), held, back, incline, coefficient, process));
                        }
                    }
                }
            }
        }
        return conditions;
    }

    private List<Double> backFrictions() {
        FrictionRange back = Friction.ofBack(input).orElseThrow();
        return both(back.most().value(), back.least());
    }

    private static List<Double> both(double one, double other) {
        return one == other ? List.of(one) : List.of(one, other);
    }

    /**
     * Adds variants with the entered load wherever that exceeds the mass's own force. The load may be a weight, so
     * downhill and in slowing it is tried in both directions.
     */
    List<Variant> withEnteredLoad(List<Variant> moving, boolean slowing, double enteredForce, Sources sources) {
        if (enteredForce == 0) {
            return moving;
        }
        List<Variant> variants = new ArrayList<>(moving);
        for (Variant each : moving) {
            double own = sources.sum(each).driver();
            if (enteredForce > Math.abs(own)) {
                variants.add(each.loadedTo(enteredForce));
                if (slowing || own < 0 || each.direction() * each.conditions().incline() < 0) {
                    variants.add(each.loadedTo(-enteredForce));
                }
            }
        }
        return variants;
    }
}
