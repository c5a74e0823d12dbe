package org.pitchline.calc.motor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchline.calc.cycle.Segment;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.loads.Cycle;
import org.pitchline.calc.loads.Forces;
import org.pitchline.calc.loads.Inertias;
import org.pitchline.calc.loads.Kinematics;
import org.pitchline.calc.loads.LoadPlan;
import org.pitchline.calc.loads.StateForces;
import org.pitchline.calc.loads.TimedForces;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.State;

/**
 * The torque and speed of the driver's shaft over time. They are the same for any gear and motor, so a search works
 * them out once.
 *
 * @param scenarios the cycle, once for each combination of what the input leaves open
 * @param others the states that are not part of the cycle
 * @param inertia of all that the gear turns, with the heaviest payload
 * @param diameter the driver's pitch diameter
 */
public record DriverDuty(
        List<List<Piece>> scenarios,
        List<Piece> others,
        double holdingTorque,
        double inertia,
        double diameter,
        OptionalDouble cycleTime) {
    /** A segment with the driver's torque in Nm at its start and its end, positive while it drives. */
    public record Piece(
            State state,
            int direction,
            Segment segment,
            double startTorque,
            double endTorque,
            double startForce,
            double endForce) {
        public double torqueAt(double part) {
            return startTorque + part * (endTorque - startTorque);
        }

        /** Whether it is a dwell in which the load pulls. */
        boolean isHolding() {
            return segment.isAtRest() && segment.duration() > 0 && startTorque < 0;
        }

        /** The belt's peripheral force in N. */
        public double forceAt(double part) {
            return startForce + part * (endForce - startForce);
        }
    }

    /** For a design that has loads. */
    public static DriverDuty of(Design design) {
        return of(
                design.input(),
                design.wheels().get(0),
                LoadPlan.of(design),
                Cycle.strokeOf(design.input(), design.axis()));
    }

    public static DriverDuty of(DriveInput input, PlacedWheel driver, LoadPlan plan, double stroke) {
        List<List<Piece>> scenarios = new ArrayList<>();
        for (List<TimedForces> scenario : plan.cycle().scenarios(stroke)) {
            List<Piece> pieces = new ArrayList<>(scenario.size());
            for (TimedForces each : scenario) {
                pieces.add(piece(each.state(), each.direction(), each.segment(), each.start(), each.end(), driver));
            }
            scenarios.add(pieces);
        }
        boolean cycles = Cycle.repeats(input, plan.kinematics(), stroke);
        OptionalDouble time = cycles
                ? OptionalDouble.of(scenarios.get(0).stream()
                        .mapToDouble(piece -> piece.segment().duration())
                        .sum())
                : OptionalDouble.empty();
        double mass = plan.sources().masses().with(input.heaviestMass());
        double holding = Conversions.torque(plan.holdingForce(), driver.pitchDiameter());
        return new DriverDuty(
                scenarios,
                others(input, driver, plan, cycles && input.steps().isEmpty()),
                holding,
                Conversions.inertia(mass, driver.pitchDiameter()) + driver.inertia(),
                driver.pitchDiameter(),
                time);
    }

    /** In rpm. */
    public double topSpeed() {
        return speedAt(pieces().mapToDouble(piece ->
                        Math.max(piece.segment().velocity(), piece.segment().velocityAt(1)))
                .max()
                .orElseThrow());
    }

    /** Whether any piece changes the speed. */
    public boolean hasRamps() {
        return pieces().anyMatch(piece -> piece.segment().accelerationAt(0.5) != 0);
    }

    private Stream<Piece> pieces() {
        return Stream.concat(scenarios.stream().flatMap(List::stream), others.stream());
    }

    /** In rpm, at a velocity of the belt. */
    public double speedAt(double velocity) {
        return Conversions.speed(velocity, Math.PI * diameter);
    }

    /** @param moveInCycle whether the cycle is the entered move, and shows its ramps as far as they are reached */
    private static List<Piece> others(DriveInput input, PlacedWheel driver, LoadPlan plan, boolean moveInCycle) {
        List<Piece> others = new ArrayList<>();
        Kinematics kinematics = plan.kinematics();
        boolean ramped = false;
        for (StateForces each : plan.states()) {
            State.Role role = each.state().role();
            ramped |= role == State.Role.ACCELERATING;
            for (Forces forces : moveInCycle && role.isPartOfMove() ? List.<Forces>of() : each.variants()) {
                boolean byBrake = input.motor().holdingBrake()
                        && role.isBraking()
                        && forces.variant().acceleration() == 0;
                if (!byBrake) {
                    others.add(moment(each.state(), forces, forces.variant().acceleration(), kinematics, driver));
                }
            }
        }
        // Where the belt accelerates nothing, the motor still has its own inertia and the driver's to start and stop.
        Forces running = plan.states().get(0).heaviest();
        if (!ramped && !moveInCycle && kinematics.acceleration() > 0) {
            State state = State.of(State.Role.ACCELERATING, kinematics.speed());
            others.add(moment(state, running, kinematics.acceleration(), kinematics, driver));
        }
        if (!ramped && !moveInCycle && kinematics.deceleration() > 0) {
            State state = State.of(State.Role.DECELERATING, kinematics.speed());
            others.add(moment(state, running, -kinematics.deceleration(), kinematics, driver));
        }
        return others;
    }

    private static Piece moment(
            State state, Forces forces, double acceleration, Kinematics kinematics, PlacedWheel driver) {
        var instant = new Segment(
                0, Conversions.velocity(state.speed(), kinematics.travelPerTurn()), acceleration, acceleration);
        return piece(state, forces.variant().direction(), instant, forces, forces, driver);
    }

    private static Piece piece(
            State state, int direction, Segment segment, Forces start, Forces end, PlacedWheel driver) {
        double own = Inertias.reducedMass(driver);
        // At rest, the forces are those of the way in which the load would slip.
        return new Piece(
                state,
                segment.isAtRest() ? start.variant().direction() : direction,
                segment,
                Conversions.torque(start.driver() + own * segment.startAcceleration(), driver.pitchDiameter()),
                Conversions.torque(end.driver() + own * segment.endAcceleration(), driver.pitchDiameter()),
                start.driver(),
                end.driver());
    }
}
