package org.pitchline.calc.motor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.calc.cycle.Segment;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.input.GearInput;
import org.pitchline.calc.input.MotorInput;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.MotorDuty;
import org.pitchline.calc.result.State;

/** A gear and a motor that turn the driver. It converts the driver's torque and speed into the motor's. */
public record Drivetrain(DriverDuty duty, GearInput gear, MotorInput motor) {
    /** Where the acceleration changes, the torque is compared with the motor's curve at so many points. */
    private static final int POINTS_OF_A_JERK = 16;

    /** For a design that has loads. */
    public static Drivetrain of(Design design) {
        return new Drivetrain(
                DriverDuty.of(design), design.input().gear(), design.input().motor());
    }

    public MotorDuty motorDuty() {
        var extremes = new Extremes();
        duty.scenarios().forEach(scenario -> scenario.forEach(extremes::add));
        duty.others().forEach(extremes::add);
        double inertia = loadInertia();
        return new MotorDuty(
                gear.ratio() * duty.topSpeed(),
                extremes.peak,
                extremes.tightest,
                rmsTorque(),
                holdingTorque(),
                extremes.power,
                inertia,
                motor.inertia().isPresent()
                        ? OptionalDouble.of(inertia / motor.inertia().getAsDouble())
                        : OptionalDouble.empty(),
                duty.cycleTime(),
                duty.hasRamps());
    }

    /** The RMS torque of the scenario that heats the motor most. */
    public double rmsTorque() {
        double rms = 0;
        for (List<DriverDuty.Piece> scenario : duty.scenarios()) {
            rms = Math.max(rms, rmsTorque(scenario));
        }
        return rms;
    }

    public double holdingTorque() {
        return -throughGear(-duty.holdingTorque());
    }

    /** The inertia of the gear and all that it drives, at the motor's shaft. */
    public double loadInertia() {
        return gear.inertia() + duty.inertia() / (gear.ratio() * gear.ratio());
    }

    /** The scenario of the cycle that heats the motor most. */
    public List<DriverDuty.Piece> hottestScenario() {
        return Collections.max(duty.scenarios(), Comparator.comparingDouble(this::rmsTorque));
    }

    /** M = (J_motor + J_gear)·dω/dt + the driver's torque through the gear, at a part of a piece's duration. */
    public double torqueAt(DriverDuty.Piece piece, double part) {
        if (isHeldByBrake(piece)) {
            return 0;
        }
        double turning = piece.segment().accelerationAt(part) * gear.ratio() / Conversions.radius(duty.diameter());
        return (motor.inertia().orElse(0) + gear.inertia()) * turning + throughGear(piece.torqueAt(part));
    }

    public double speedAt(DriverDuty.Piece piece, double part) {
        return gear.ratio() * duty.speedAt(piece.segment().velocityAt(part));
    }

    /** ∫M²·dt. M is linear in time, except for a kink where the power through the gear reverses. */
    public double squaredOver(DriverDuty.Piece piece) {
        boolean turns = piece.startTorque() * piece.endTorque() < 0;
        double kink = turns ? piece.startTorque() / (piece.startTorque() - piece.endTorque()) : 1;
        double atKink = torqueAt(piece, kink);
        return piece.segment().duration()
                * (kink * meanSquare(torqueAt(piece, 0), atKink) + (1 - kink) * meanSquare(atKink, torqueAt(piece, 1)));
    }

    /** M/(i·η) while the motor drives, and M·η/i while the load does. */
    private double throughGear(double torque) {
        double efficiency = gear.efficiency().orElse(1);
        return (torque > 0 ? torque / efficiency : torque * efficiency) / gear.ratio();
    }

    /** The brake closes in a dwell, unless the motor has to press. */
    private boolean isHeldByBrake(DriverDuty.Piece piece) {
        return motor.holdingBrake() && piece.isHolding();
    }

    private double rmsTorque(List<DriverDuty.Piece> scenario) {
        double squared = 0;
        double time = 0;
        for (DriverDuty.Piece piece : scenario) {
            squared += squaredOver(piece);
            time += piece.segment().duration();
        }
        return Math.sqrt(squared / time);
    }

    private static double meanSquare(double start, double end) {
        return (start * start + start * end + end * end) / 3;
    }

    private final class Extremes {
        private double power;
        private double utilization = -1;
        private MotorDuty.Moment peak;
        private MotorDuty.Moment tightest;

        void add(DriverDuty.Piece piece) {
            Segment segment = piece.segment();
            int points = segment.startAcceleration() == segment.endAcceleration() ? 1 : POINTS_OF_A_JERK;
            for (int i = 0; i <= points; i++) {
                add(piece, (double) i / points);
            }
            if (points > 1) {
                addCornersOfCurve(piece);
            }
        }

        /** A dip of the curve may lie between two of the even points. */
        private void addCornersOfCurve(DriverDuty.Piece piece) {
            for (MotorInput.TorqueAtSpeed corner : motor.curve()) {
                if ((corner.speed() - speedAt(piece, 0)) * (corner.speed() - speedAt(piece, 1)) < 0) {
                    add(piece, piece.segment().partAt(corner.speed() / gear.ratio() / duty.speedAt(1)));
                }
            }
        }

        private void add(DriverDuty.Piece piece, double part) {
            double torque = Math.abs(torqueAt(piece, part));

            double used = torque == 0 ? 0 : torque / motor.torqueLimit(speedAt(piece, part));

            power = Math.max(power, Conversions.powerOfTorque(torque, speedAt(piece, part)));
            if (peak == null || !Limits.isAtMost(torque, Math.abs(peak.torque()))) {
                peak = moment(piece, part);
            }
            if (!Limits.isAtMost(used, utilization)) {
                tightest = moment(piece, part);
                utilization = used;
            }
        }

        private MotorDuty.Moment moment(DriverDuty.Piece piece, double part) {
            double acceleration = piece.segment().accelerationAt(part);
            boolean ofMove = piece.state().role() == State.Role.RUNNING && acceleration != 0;
            State state = ofMove
                    ? State.of(
                            acceleration > 0 ? State.Role.ACCELERATING : State.Role.DECELERATING,
                            piece.state().speed())
                    : piece.state();
            return new MotorDuty.Moment(
                    state,
                    speedAt(piece, part),
                    torqueAt(piece, part),
                    piece.forceAt(part),
                    piece.torqueAt(part),
                    acceleration);
        }
    }
}
