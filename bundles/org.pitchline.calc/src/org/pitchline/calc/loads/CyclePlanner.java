package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.cycle.Segment;
import org.pitchline.calc.cycle.TimedStep;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.StepInput;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.State;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.units.Rounding;

/** Gives each segment of the cycle its forces. */
final class CyclePlanner {
    private final DriveInput input;
    private final Kinematics kinematics;
    private final Sources sources;
    private final Unknowns unknowns;
    private final double enteredForce;

    CyclePlanner(DriveInput input, Kinematics kinematics, Sources sources, Unknowns unknowns, double enteredForce) {
        this.input = input;
        this.kinematics = kinematics;
        this.sources = sources;
        this.unknowns = unknowns;
        this.enteredForce = enteredForce;
    }

    /**
     * The forces over the steps, once for each combination of the {@link Unknowns}, since those do not change within a
     * cycle.
     */
    List<List<TimedForces>> scenarios(List<TimedStep> steps) {
        List<List<TimedForces>> scenarios = new ArrayList<>();
        for (Variant assumed : unknowns.inMotion(List.of(1))) {
            scenarios.add(scenario(assumed, steps, EnteredLoad.RESISTS));
            if (enteredForce > 0 && input.kind() != DriveKind.POWER) {
                scenarios.add(scenario(assumed, steps, EnteredLoad.PULLS));
                scenarios.add(scenario(assumed, steps, EnteredLoad.ABSENT));
            }
        }
        return scenarios;
    }

    private List<TimedForces> scenario(Variant assumed, List<TimedStep> steps, EnteredLoad load) {
        List<TimedForces> scenario = new ArrayList<>();
        for (TimedStep step : steps) {
            State state = stateOf(step);
            for (Segment segment : step.segments()) {
                Variant variant = chosen(variants(assumed, step, segment, true), load);
                Forces start = sum(variant, segment.startAcceleration());
                Forces end = segment.endAcceleration() == segment.startAcceleration()
                        ? start
                        : sum(variant, segment.endAcceleration());
                scenario.add(new TimedForces(state, step.direction(), segment, start, end));
            }
        }
        return scenario;
    }

    /** The variant that resists most, unless one of them has the entered load as it is asked for. */
    private Variant chosen(List<Variant> variants, EnteredLoad load) {
        if (variants.size() == 1) {
            return variants.get(0);
        }
        List<Variant> suiting = variants.stream().filter(load::suits).toList();
        return Collections.max(
                suiting.isEmpty() ? variants : suiting,
                Comparator.comparingDouble(each -> sources.sum(each).driver()));
    }

    /**
     * What an entered load does over a cycle. The largest force need not be the hardest case: a gear's losses add to a
     * load that resists and take from one that pulls, and any load relieves the wheel on the belt's slack side.
     */
    private enum EnteredLoad {
        RESISTS,
        PULLS,
        ABSENT;

        boolean suits(Variant variant) {
            return switch (this) {
                case RESISTS -> true;
                case PULLS -> variant.steadyForce().orElse(0) < 0;
                case ABSENT -> variant.steadyForce().isEmpty();
            };
        }
    }

    /** Each entered step as a state, whose variants are its ramps and its steady part. */
    List<StateForces> states(List<TimedStep> steps) {
        List<Variant> assumptions = unknowns.inMotion(List.of(1));
        List<StateForces> states = new ArrayList<>(steps.size());
        for (TimedStep step : steps) {
            List<Forces> forces = new ArrayList<>();
            for (Segment segment : withSteadyPart(step)) {
                boolean starts = Math.abs(segment.startAcceleration()) > Math.abs(segment.endAcceleration());
                double peak = starts ? segment.startAcceleration() : segment.endAcceleration();
                for (Variant assumed : assumptions) {
                    for (Variant each : variants(assumed, step, segment, false)) {
                        forces.add(sum(each, peak));
                    }
                }
            }
            states.add(new StateForces(stateOf(step), forces));
        }
        return states;
    }

    /** A step that is all ramps still has its steady load, which a ramp may relieve and a start-up factor multiplies. */
    private static List<Segment> withSteadyPart(TimedStep step) {
        List<Segment> segments = new ArrayList<>(step.segments());
        boolean cruises = segments.stream().anyMatch(each -> each.accelerationAt(0.5) == 0 && !each.isAtRest());
        if (!cruises && step.topVelocity() > 0) {
            segments.add(Segment.steady(0, step.topVelocity()));
        }
        return segments;
    }

    private State stateOf(TimedStep step) {
        double speed = Conversions.speed(step.topVelocity(), kinematics.travelPerTurn());
        return step.entered()
                .map(entered ->
                        new State(State.Role.CYCLE_STEP, entered.index(), entered.name(), Rounding.clean(speed)))
                .orElse(State.of(State.Role.RUNNING, speed));
    }

    /** @param alwaysProcess whether a step's own process force acts even where the drive's is taken to be absent */
    private List<Variant> variants(Variant assumed, TimedStep step, Segment segment, boolean alwaysProcess) {
        Optional<StepInput> entered = step.entered();
        if (input.kind() == DriveKind.POWER) {
            double force = entered.map(each ->
                            kinematics.force(each.duty(), each.duty().speed().orElse(0)))
                    .orElse(enteredForce);
            boolean slowing = segment.startAcceleration() < 0 && !alwaysProcess;
            return slowing ? List.of(assumed.loadedTo(force), assumed.loadedTo(0)) : List.of(assumed.loadedTo(force));
        }
        double payload = entered.map(StepInput::payload).orElse(0.0);
        OptionalDouble own = entered.map(StepInput::processForce).orElse(OptionalDouble.empty());
        Variant.Conditions conditions = assumed.conditions();
        if (segment.isAtRest()) {
            Variant.Conditions resting = conditions.with(payload, own.orElse(0));
            return resting.processForce() > 0 ? pressing(resting, step) : List.of(holding(resting));
        }
        List<Variant> moving = new ArrayList<>(List.of(Variant.of(
                step.direction(), conditions.with(payload, own.orElse(conditions.processForce())), Variant.NO_WHEEL)));
        if (own.isPresent() && !alwaysProcess) {
            moving.add(Variant.of(step.direction(), conditions.with(payload, 0), Variant.NO_WHEEL));
        }
        return unknowns.withEnteredLoad(moving, segment.accelerationAt(0.5) < 0, enteredForce, sources);
    }

    /** A dwell does not say which way a carriage presses, so both are tried. */
    private List<Variant> pressing(Variant.Conditions conditions, TimedStep step) {
        boolean eitherWay = input.hasCarriage() && step.topVelocity() == 0;
        return (eitherWay ? List.of(1, -1) : List.of(step.direction()))
                .stream()
                        .map(way -> Variant.of(way, conditions, Variant.NO_WHEEL))
                        .toList();
    }

    /** At rest, the driver takes only the part of the weight that friction does not hold. */
    private Variant holding(Variant.Conditions conditions) {
        for (int way : List.of(1, -1)) {
            Variant slipping = Variant.of(way, conditions, Variant.NO_WHEEL);
            if (sources.sum(slipping).driver() < 0) {
                return slipping;
            }
        }
        return Variant.of(1, conditions, Variant.NO_WHEEL).loadedTo(0);
    }

    private Forces sum(Variant variant, double acceleration) {
        return sources.sum(variant.accelerated(acceleration));
    }
}
