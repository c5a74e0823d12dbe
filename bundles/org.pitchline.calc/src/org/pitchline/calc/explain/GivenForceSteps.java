package org.pitchline.calc.explain;

import java.util.List;
import java.util.stream.Stream;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.DutyInput;
import org.pitchline.calc.input.LoadInput;
import org.pitchline.calc.input.StepInput;
import org.pitchline.calc.loads.LoadPlan;
import org.pitchline.calc.loads.PowerShares;
import org.pitchline.calc.loads.Variant;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.State;
import org.pitchline.model.drive.DriveKind;

/** The steps from an entered power or torque to the force that it gives at the driver. */
final class GivenForceSteps {
    private final DriveInput input;
    private final LoadPlan plan;
    private final StepSheet sheet;
    private final Step.Operand diameter;

    GivenForceSteps(Design design, LoadPlan plan, StepSheet sheet) {
        this.plan = plan;
        this.sheet = sheet;
        input = design.input();
        diameter = Term.PITCH_DIAMETER.of(design.wheels().get(0).pitchDiameter());
    }

    /** The size of a variant's steady force; an empty formula for one that is entered as a force. */
    Formula steady(State state, Variant variant) {
        if (state.role() == State.Role.OWN) {
            return ofDuty(input.loadCases().get(state.index()).duty(), state.speed());
        }
        if (state.role() == State.Role.CYCLE_STEP && input.kind() == DriveKind.POWER) {
            DutyInput duty = input.steps().get(state.index()).duty();
            return duty.loadsGiven() == 0
                    ? new Formula()
                    : ofDuty(duty, duty.speed().orElse(0));
        }
        if (variant.breakaway() != Variant.NO_WHEEL && variant.steadyForce().orElse(0) == plan.steadyForce()) {
            return Formula.of("{0}", running());
        }
        boolean byMotor = variant.driverForce().isEmpty()
                && (state.role() == State.Role.START_UP || state.role() == State.Role.BRAKING);
        if (byMotor) {
            return ofMotor(state);
        }
        DutyInput duty = dutyOf(variant.steadyForce().orElse(0));
        return ofDuty(duty, speedOf(duty));
    }

    /** The running load, unless the force is that of a step under which the drive starts or brakes. */
    private DutyInput dutyOf(double force) {
        DutyInput running = input.load().running();
        return Stream.concat(Stream.of(running), input.steps().stream().map(StepInput::duty))
                .filter(duty -> duty.loadsGiven() > 0 && plan.kinematics().force(duty, speedOf(duty)) == force)
                .findFirst()
                .orElse(running);
    }

    private double speedOf(DutyInput duty) {
        return duty == input.load().running()
                ? plan.kinematics().speed()
                : duty.speed().orElse(0);
    }

    /** The size of the force of the motor in starting, or of the brake. */
    Formula ofMotor(State state) {
        LoadInput load = input.load();
        if (state.role() != State.Role.START_UP) {
            return ofTorque("M_brake", load.brakingTorque().orElse(0));
        }
        double factor = load.startupFactor().orElse(0);
        double torque = load.startupTorque().orElse(0);
        if (factor == 0) {
            return ofTorque("M_start", torque);
        }
        Formula byFactor = Formula.of("{0} · {1}", Term.STARTUP_FACTOR.of(factor), running());
        return torque == 0
                ? byFactor
                : byFactor.then(", ").then(ofTorque("M_start", torque)).in("max(%s)");
    }

    private Step.Operand running() {
        return sheet.once(
                Term.PERIPHERAL_FORCE,
                "F_run",
                "steady",
                plan.steadyForce(),
                new Formula(),
                "The largest of any case at constant speed.");
    }

    private Formula ofDuty(DutyInput duty, double speed) {
        if (duty.torque().isPresent()) {
            return ofTorque("M", duty.torque().getAsDouble());
        }
        if (duty.force().isPresent() || speed == 0) {
            return new Formula();
        }
        Step.Operand power =
                duty.power().isPresent() ? Term.POWER.of(duty.power().getAsDouble()) : takenOff();
        return Formula.of("60000000 · {0} / (π · {1} · {2})", power, diameter, Term.SPEED.of(speed));
    }

    private Step.Operand takenOff() {
        List<Step.Operand> powers = input.wheels().stream()
                .skip(1)
                .flatMapToDouble(wheel -> wheel.power().stream())
                .mapToObj(Term.POWER::of)
                .toList();
        return sheet.once(Term.POWER, "all pulleys", PowerShares.takenOff(input), Formula.sum(powers), "");
    }

    private Formula ofTorque(String symbol, double torque) {
        return Formula.of("2000 · {0} / {1}", Term.TORQUE.as(symbol, torque), diameter);
    }
}
