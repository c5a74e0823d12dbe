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
import org.pitchline.calc.result.ForceOrigin;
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
        boolean starts = design.loadCases().stream()
                .anyMatch(each -> each.origin() instanceof ForceOrigin.Startup && each.peripheralForce() > 0);
        if (design.move().isPresent()) {
            checkMove(input, design.move().get(), starts, findings);
        } else if (!starts) {
            findings.warning(
                    RuleIds.START_UP,
                    Place.of(Place.Part.LOAD, Literals.LOAD__STARTUP_FACTOR),
                    "No start-up load is given. A three-phase motor starts with 2 to 2.5 times its running torque.");
        }
        MotionInput motion = input.motion();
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

    private static void checkMove(DriveInput input, Move move, boolean starts, Findings findings) {
        if (move.acceleration() == 0 && !starts) {
            findings.warning(
                    RuleIds.START_UP,
                    Place.of(Place.Part.MOTION, Literals.MOTION__ACCELERATION),
                    input.load().hasStartup()
                            ? "No acceleration is given and the start-up load comes to 0, so the mass is never set moving."
                            : "No acceleration and no start-up load is given, so only steady running is checked.");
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
