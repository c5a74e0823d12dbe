package org.pitchline.calc.explain;

import org.pitchline.calc.accuracy.Resonance;
import org.pitchline.calc.axis.Carriage;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.loads.DriverTorque;
import org.pitchline.calc.loads.Forces;
import org.pitchline.calc.loads.LoadPlan;
import org.pitchline.calc.result.AxisStiffness;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.LinearAxis;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Move;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.State;
import org.pitchline.model.units.Rounding;

/** The steps of a move's torques at the driver, and of how stiffly the belt holds a carriage. */
final class AxisSteps {
    private final Design design;
    private final LoadPlan plan;
    private final StepSheet sheet;
    private final DriveInput input;
    private final ChosenBelt belt;
    private final PlacedWheel driver;

    AxisSteps(Design design, LoadPlan plan, StepSheet sheet) {
        this.design = design;
        this.plan = plan;
        this.sheet = sheet;
        input = design.input();
        belt = design.belt().orElseThrow();
        driver = design.wheels().get(0);
    }

    void write() {
        sheet.section("Driver");
        if (design.move().isPresent() || design.axis().isPresent()) {
            sheet.formula(
                    Term.TRAVEL_PER_TURN,
                    "",
                    plan.kinematics().travelPerTurn(),
                    "{0} · {1}",
                    Term.TEETH.of(driver.input().teeth()),
                    Term.PITCH.of(belt.profile().pitch()));
        }
        design.move().ifPresent(this::motor);
        sheet.section("Carriage");
        design.axis().ifPresent(this::axis);
    }

    private void motor(Move move) {
        Step.Operand diameter = Term.PITCH_DIAMETER.of(driver.pitchDiameter());
        move.time()
                .ifPresent(time -> sheet.value(Term.MOVE_TIME, "", time)
                        .note("The stroke over the top velocity that it reaches, and half of each ramp's time."));
        torque(Term.MOTOR_TORQUE, DriverTorque.running(plan, driver), diameter);
        torque(Term.PEAK_TORQUE, DriverTorque.peak(plan, driver), diameter);
        plan.slipping()
                .ifPresent(slipping -> sheet.formula(
                                Term.HOLDING_TORQUE,
                                "",
                                move.holdingTorque(),
                                "{0} · {1} / 2000",
                                new ForceSteps(design, plan, sheet)
                                        .driver(State.of(State.Role.AT_REST, 0), slipping, "holding"),
                                diameter)
                        .note("The weight along the slope, less the least friction."));
        sheet.formula(
                Term.REFLECTED_INERTIA,
                "",
                move.reflectedInertia(),
                "{0} · ({1} / 2000)² + {2}",
                Term.TOTAL_MASS.of(move.totalMass()),
                diameter,
                Term.INERTIA.as("J_driver", driver.inertia()));
    }

    private void torque(Term term, DriverTorque worst, Step.Operand diameter) {
        Forces forces = worst.forces();
        boolean written = plan.states().stream().anyMatch(each -> each.heaviest() == forces);
        Step.Operand force = written
                ? Term.PERIPHERAL_FORCE.of(Math.abs(forces.driver()))
                : new ForceSteps(design, plan, sheet)
                        .driver(worst.state(), forces, worst.state().name() + ", for the torque");
        Formula formula = Formula.of("{0} · {1} / 2000", force, diameter);
        double acceleration = forces.variant().acceleration();
        if (acceleration != 0 && driver.inertia() > 0) {
            formula = formula.then(acceleration * forces.driver() < 0 ? " − " : " + ")
                    .then(
                            "2000 · {0} · {1} / {2}",
                            Term.INERTIA.as("J_driver", driver.inertia()),
                            Term.ACCELERATION.of(Math.abs(acceleration)),
                            diameter)
                    .in("abs(%s)");
        }
        sheet.formula(term, worst.state().name(), worst.torque(), formula);
    }

    private void axis(LinearAxis axis) {
        sheet.value(Term.STROKE, "", axis.stroke())
                .note(
                        input.motion().stroke().isPresent()
                                ? "As entered."
                                : "None is entered, so it is all the travel that the layout allows.");
        sheet.value(Term.CLAMP_TEETH, "", axis.clampTeeth()).note("At least " + Carriage.LEAST_CLAMP_TEETH + ".");
        if (axis.softest().isEmpty()) {
            return;
        }
        AxisStiffness softest = axis.softest().get();
        Step.Operand stiffness =
                stiffness(design, "carriage", softest.stiffness(), softest.before(), softest.after(), sheet);
        Step.Operand force = stretchingForce(design, softest.displacement() * softest.stiffness(), sheet);
        sheet.formula(Term.DISPLACEMENT, "", softest.displacement(), "{0} / {1}", force, stiffness);

        softest.naturalFrequency()
                .ifPresent(frequency -> sheet.formula(
                        Term.NATURAL_FREQUENCY,
                        "",
                        frequency,
                        "√(1000 · {0} / ({1} + {2})) / (2 · π)",
                        stiffness,
                        heaviestMass(),
                        Term.COUNTERWEIGHT.of(input.motion().counterweight())));
        Resonance.freeFrequency(design, softest).ifPresent(free -> freeFrequency(softest, free));
    }

    private void freeFrequency(AxisStiffness softest, double free) {
        double mass = Resonance.motorMass(design).orElseThrow();
        PlacedWheel pulley = design.wheels().get(0);
        sheet.formula(
                Term.MOTOR_MASS,
                "",
                mass,
                "(({0} + {1}) · {2}² + {3}) / ({4} / 2000)²",
                Term.INERTIA.as("J_motor", input.motor().inertia().orElseThrow()),
                Term.INERTIA.as("J_gear", input.gear().inertia()),
                Term.GEAR_RATIO.of(input.gear().ratio()),
                Term.INERTIA.as("J_driver", pulley.inertia()),
                Term.PITCH_DIAMETER.of(pulley.pitchDiameter()));
        sheet.formula(
                        Term.FREE_FREQUENCY,
                        "",
                        free,
                        "{0} · √(1 + ({1} + {2}) / {3})",
                        Term.NATURAL_FREQUENCY.of(softest.naturalFrequency().orElseThrow()),
                        heaviestMass(),
                        Term.COUNTERWEIGHT.of(input.motion().counterweight()),
                        Term.MOTOR_MASS.of(mass))
                .note("The motor swings against the carriage. At f_0 it is held.");
    }

    private Step.Operand heaviestMass() {
        double mass = input.heaviestMass();
        return mass == input.motion().mass().orElse(0)
                ? Term.MOVING_MASS.of(mass)
                : sheet.once(
                        Term.MOVING_MASS, "heaviest", mass, new Formula(), "With the largest payload of any step.");
    }

    /** The largest peripheral force, or the larger one at a carriage that has a counterweight. */
    static Step.Operand stretchingForce(Design design, double force, StepSheet sheet) {
        double peripheral = design.loadCases().stream()
                .mapToDouble(LoadCaseResult::peripheralForce)
                .max()
                .orElseThrow();
        return Limits.isAtMost(force, peripheral)
                ? Term.PERIPHERAL_FORCE.of(peripheral)
                : sheet.once(
                        Term.PERIPHERAL_FORCE,
                        "F_L",
                        "at the carriage",
                        Rounding.clean(force),
                        new Formula(),
                        "The largest force without the counterweight's. The counterweight relieves the driver, but not the belt that holds the carriage.");
    }

    /** How stiffly two lengths of belt hold a carriage, the goods or a pulley. */
    static Step.Operand stiffness(
            Design design, String held, double stiffness, double before, double after, StepSheet sheet) {
        Step.Operand specific = LimitSteps.specificStiffness(design.belt().orElseThrow(), sheet);
        sheet.value(Term.STRETCH_LENGTH, "driver – " + held, before)
                .named("L_1")
                .note("From the middle of the driver's wrap, at the softest place.");
        sheet.value(Term.STRETCH_LENGTH, held + " – driver", after).named("L_2").note("The other way round.");
        sheet.formula(
                Term.STIFFNESS,
                "",
                stiffness,
                "{0} · {1} · ({2} + {3}) / ({2} · {3})",
                Term.BELTS.of(design.input().belt().count()),
                specific,
                Term.STRETCH_LENGTH.as("L_1", before),
                Term.STRETCH_LENGTH.as("L_2", after));
        return Term.STIFFNESS.of(stiffness);
    }
}
