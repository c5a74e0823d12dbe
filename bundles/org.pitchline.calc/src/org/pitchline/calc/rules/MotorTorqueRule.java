package org.pitchline.calc.rules;

import java.util.List;
import org.pitchline.calc.changes.Attempt;
import org.pitchline.calc.changes.Attempts;
import org.pitchline.calc.changes.MotorAttempts;
import org.pitchline.calc.explain.Term;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.GearInput;
import org.pitchline.calc.input.MotorInput;
import org.pitchline.calc.loads.Kinematics;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.MotorDuty;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;

/** The motor must give the peak torque at its speed, and the cycle must not overheat it. */
public final class MotorTorqueRule extends MotorLimitRule {
    public static final String ID = "motor-torque";

    private static final Place PEAK = Place.of(Place.Part.MOTOR, Literals.MOTOR__PEAK_TORQUE);
    private static final Place RATED = Place.of(Place.Part.MOTOR, Literals.MOTOR__RATED_TORQUE);

    MotorTorqueRule() {
        super(ID, "Motor torque", Scope.PULL, Term.MOTOR_PEAK_TORQUE, Term.RMS_TORQUE);
    }

    @Override
    public List<List<Attempt>> remedies(Finding finding, Attempts attempts) {
        MotorAttempts motor = attempts.motor();
        return List.of(
                motor.otherGear(),
                motor.holdingBrake(),
                motor.longerDwell(),
                attempts.wheels().fewerTeeth(),
                motor.strongerMotor(finding),
                motor.gentlerRamps());
    }

    @Override
    void check(Design design, MotorInput motor, MotorDuty duty, Findings findings) {
        var check = new Comparison(findings);

        checkPeak(motor, duty.tightest(), check, findings);
        checkHeat(motor, duty, check, findings);
        if (motor.inertia().isEmpty() && duty.peak().acceleration() != 0) {
            findings.notChecked(
                    Place.of(Place.Part.MOTOR, Literals.MOTOR__INERTIA),
                    "The motor's inertia is not given, so the torque that accelerates it is missing.");
        }
        if (jumpsInSpeed(design.input())) {
            findings.notChecked(
                    Place.of(Place.Part.LOAD, Literals.LOAD__RAMP_TIME),
                    "The speed changes within the cycle, but no ramp time is given, so the torque that accelerates the motor is missing.");
        }
        if (duty.cycleTime().isPresent() && startsAtOnce(design)) {
            findings.notChecked(
                    Place.of(Place.Part.MOTION, Literals.MOTION__ACCELERATION),
                    "Each stroke starts and stops, but no acceleration is given, so the torque of the ramps is missing.");
        }
        if (!design.input().motor().holdingBrake()
                && HangingLoadRule.torqueOfPossibleWeight(design).isPresent()) {
            findings.notChecked(
                    Place.of(Place.Part.MOTION, Literals.MOTION__MASS),
                    "The entered load may be a weight, but the motor's torque at rest holds only the masses. Enter it as a mass, or use a holding brake.");
        }
        GearInput gear = design.input().gear();
        if (gear.ratio() != 1 && gear.efficiency().isEmpty()) {
            findings.notChecked(
                    Place.of(Place.Part.GEAR, Literals.GEAR__EFFICIENCY),
                    "The gear's efficiency is not given, so its losses are missing from the motor's torque.");
        }
        check.conclude();
        adviseOfOverload(design, motor, findings);
    }

    /** Entered steps always have ramps, but the entered move need not. */
    private static boolean startsAtOnce(Design design) {
        double pitch = design.profile().orElseThrow().pitch();
        return design.input().steps().isEmpty()
                && Kinematics.of(design.input(), pitch).acceleration() == 0;
    }

    private static boolean jumpsInSpeed(DriveInput input) {
        return input.kind() == DriveKind.POWER
                && input.load().rampTime().isEmpty()
                && input.steps().stream()
                                .map(step -> step.duty().speed().orElse(0))
                                .distinct()
                                .count()
                        > 1;
    }

    private static void checkPeak(MotorInput motor, MotorDuty.Moment worst, Comparison check, Findings findings) {
        if (motor.peakTorque().isEmpty() && motor.curve().isEmpty()) {
            findings.notChecked(PEAK, "The motor's peak torque is not given.");
            return;
        }
        Quantity needed = Dimension.TORQUE.of(Math.abs(worst.torque()));
        Quantity limit = Dimension.TORQUE.of(motor.torqueLimit(worst.speed()));
        check.atMost(
                needed,
                limit,
                Message.plain(worst.state().name()),
                PEAK,
                () -> motor.curve().isEmpty()
                        ? Message.of(
                                "The case “{}” takes {} from the motor, whose peak torque is {}.",
                                worst.state().name(),
                                needed,
                                limit)
                        : Message.of(
                                "The case “{}” takes {} from the motor at {}, where it gives {}.",
                                worst.state().name(),
                                needed,
                                Dimension.ROTATIONAL_SPEED.of(worst.speed()),
                                limit));
    }

    private static void checkHeat(MotorInput motor, MotorDuty duty, Comparison check, Findings findings) {
        if (motor.ratedTorque().isEmpty()) {
            findings.notChecked(
                    RATED, "The motor's rated torque is not given, so it is not known whether it overheats.");
            return;
        }
        Quantity rms = Dimension.TORQUE.of(duty.rmsTorque());
        Quantity rated = Dimension.TORQUE.of(motor.ratedTorque().getAsDouble());
        check.atMost(
                rms,
                rated,
                Message.plain("RMS torque"),
                RATED,
                () -> Message.of("The RMS torque is {}, but the motor is rated for {}, so it overheats.", rms, rated));
        if (!motor.holdingBrake() && !Limits.isAtMost(duty.holdingTorque(), rated.value())) {
            findings.warning(
                    Place.of(Place.Part.MOTOR, Literals.MOTOR__HOLDING_BRAKE),
                    "Holding the load takes {}, more than the motor's rated {}, so a long stop overheats it.",
                    Dimension.TORQUE.of(duty.holdingTorque()),
                    rated);
        }
    }

    private static void adviseOfOverload(Design design, MotorInput motor, Findings findings) {
        double most = motor.torqueLimit(0)
                * design.input().gear().ratio()
                * design.input().gear().efficiency().orElse(1);
        double checked = design.loads().orElseThrow().heaviest().torque();
        if (Double.isFinite(most) && most > checked * design.input().load().shock()) {
            findings.info(
                    Place.of(Place.Part.LOAD, Literals.LOAD__STARTUP_TORQUE),
                    "In a jam the motor can give {} at the driver, but the belt is checked for {}. Limit the motor's torque, or enter it as the start-up torque.",
                    Dimension.TORQUE.of(most),
                    Dimension.TORQUE.of(checked));
        }
    }
}
