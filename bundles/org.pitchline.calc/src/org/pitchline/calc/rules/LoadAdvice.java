package org.pitchline.calc.rules;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.MotionInput;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Move;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.units.Dimension;

/** Points out loads that the designer may have left out. */
final class LoadAdvice implements Rule {
    @Override
    public void check(Design design, Findings findings) {
        if (design.loads().isEmpty()) {
            return;
        }
        DriveInput input = design.input();
        if (design.move().isPresent()) {
            checkMove(input, design.move().get(), findings);
        } else if (!input.load().hasStartup()) {
            findings.warning(
                    RuleIds.START_UP,
                    Place.of(Place.Part.LOAD, Literals.LOAD__STARTUP_FACTOR),
                    "No start-up load is given. A three-phase motor starts with 2 to 2.5 times its running torque.");
        }
        boolean timed = input.load().rampTime().isPresent()
                || input.load().brakingTime().isPresent();
        if (timed
                && design.move().isEmpty()
                && design.wheels().stream().skip(1).allMatch(wheel -> wheel.inertia() == 0)) {
            findings.warning(
                    RuleIds.MOVING_MASS,
                    Place.of(Place.Part.LOAD, Literals.LOAD__RAMP_TIME),
                    "No driven wheel has an inertia, so the ramp and braking times add no force.");
        }
        MotionInput motion = input.motion();
        if (design.move().isEmpty()
                && (motion.acceleration().isPresent()
                        || motion.deceleration().isPresent()
                        || motion.friction().isPresent()
                        || motion.incline() != 0)) {
            findings.warning(
                    RuleIds.MOVING_MASS,
                    Place.of(Place.Part.MOTION, Literals.MOTION__MASS),
                    "With no mass given, the acceleration, friction and incline add no force: only the entered load counts.");
        }
        double velocity = design.loads().get().beltSpeed();
        double speed = design.loads().get().speed();
        if (motion.velocity().orElse(velocity) < velocity * 0.995
                || input.load().running().speed().orElse(speed) < speed * 0.995) {
            findings.warning(
                    RuleIds.SPEED,
                    Places.speed(input),
                    "The speed and the velocity disagree. The higher holds: {}, which is {}.",
                    Dimension.ROTATIONAL_SPEED.of(speed),
                    Dimension.VELOCITY.of(velocity));
        }
    }

    private static void checkMove(DriveInput input, Move move, Findings findings) {
        if (move.acceleration() == 0 && !input.load().hasStartup()) {
            findings.warning(
                    RuleIds.START_UP,
                    Place.of(Place.Part.MOTION, Literals.MOTION__ACCELERATION),
                    "No acceleration and no start-up load is given, so only steady running is checked.");
        }
        checkRamp(input.motion().acceleration(), move.acceleration(), Literals.MOTION__ACCELERATION, "ramp", findings);
        checkRamp(
                input.motion().deceleration(), move.deceleration(), Literals.MOTION__DECELERATION, "braking", findings);
        if (input.hasCarriage()
                && input.motion().friction().isEmpty()
                && Math.abs(input.motion().incline()) < 90) {
            findings.info(
                    RuleIds.MOVING_MASS,
                    Place.of(Place.Part.MOTION, Literals.MOTION__FRICTION),
                    "No friction is given for the carriage's guide, so none is counted.");
        }
        if (move.acceleration() > 0 && move.idlerMass() == 0) {
            WheelInput wheel = input.wheels().get(1);
            findings.info(
                    RuleIds.MOVING_MASS,
                    Place.of(wheel, Literals.WHEEL__INERTIA),
                    "No inertia is given for the wheels that the belt turns, so none is counted.");
        }
    }

    private static void checkRamp(
            OptionalDouble entered, double used, EAttribute field, String time, Findings findings) {
        if (entered.orElse(used) < used * 0.995) {
            findings.warning(
                    RuleIds.MOVING_MASS,
                    Place.of(Place.Part.MOTION, field),
                    "The {} time asks for more than this, and the harder holds: {}.",
                    time,
                    Dimension.ACCELERATION.of(used));
        }
    }
}
