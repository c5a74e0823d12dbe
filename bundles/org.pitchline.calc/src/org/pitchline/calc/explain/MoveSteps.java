package org.pitchline.calc.explain;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.calc.axis.Carriage;
import org.pitchline.calc.input.DiscInput;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.MotionInput;
import org.pitchline.calc.input.WeldedInput;
import org.pitchline.calc.loads.Inertias;
import org.pitchline.calc.result.AxisStiffness;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.LinearAxis;
import org.pitchline.calc.result.Move;
import org.pitchline.calc.result.PlacedWheel;

/** The steps of inertias and moving masses, and of what a move asks of the motor and the belt's stiffness. */
final class MoveSteps {
    private final Design design;
    private final StepSheet sheet;
    private final DriveInput input;
    private final Layout layout;
    private final ChosenBelt belt;

    MoveSteps(Design design, StepSheet sheet) {
        this.design = design;
        this.sheet = sheet;
        input = design.input();
        layout = design.layout().orElseThrow();
        belt = design.belt().orElseThrow();
    }

    void writeMasses() {
        sheet.section("Masses");
        layout.wheels().stream()
                .filter(wheel ->
                        !wheel.input().discs().isEmpty() && !wheel.input().isClamp())
                .forEach(this::discs);
        design.move().ifPresent(this::masses);
    }

    void writeMotorAndAxis() {
        sheet.section("Motor");
        if (design.move().isPresent() || design.axis().isPresent()) {
            int teeth = input.wheels().get(0).teeth();
            double turn = design.move()
                    .map(Move::travelPerTurn)
                    .orElseGet(() -> design.axis().get().travelPerTurn());
            sheet.formula(
                    Term.TRAVEL_PER_TURN,
                    "",
                    turn,
                    "{0} · {1}",
                    Term.TEETH.of(teeth),
                    Term.PITCH.of(belt.profile().pitch()));
        }
        design.move().ifPresent(this::motor);
        sheet.section("Carriage");
        design.axis().ifPresent(this::axis);
    }

    private void discs(PlacedWheel wheel) {
        List<Step.Operand> parts = new ArrayList<>();
        wheel.input().inertia().ifPresent(entered -> parts.add(Term.INERTIA.as("J_0", entered)));
        for (DiscInput disc : wheel.input().discs()) {
            double diameter = disc.diameter().orElse(wheel.outsideDiameter().orElse(wheel.pitchDiameter()));
            double inertia = Inertias.ofDisc(diameter, disc.bore(), disc.width(), disc.density());
            sheet.formula(
                    Term.INERTIA,
                    wheel.name() + ", " + disc.name(),
                    inertia,
                    "π / 32 · {0} · {1} · ({2}⁴ − {3}⁴) / 10¹²",
                    Term.WIDTH.as("B", disc.width()),
                    Term.DENSITY.of(disc.density()),
                    Term.OUTSIDE_DIAMETER.of(diameter),
                    Term.BORE.of(disc.bore()));
            parts.add(Term.INERTIA.as("J_" + (parts.size() + 1), inertia));
        }
        if (parts.size() > 1) {
            sheet.joined(Term.INERTIA, wheel.name(), wheel.inertia(), "%s", " + ", parts);
        }
    }

    private void masses(Move move) {
        MotionInput motion = input.motion();
        if (motion.velocity().isEmpty() && input.load().running().speed().isEmpty()) {
            sheet.value(Term.BELT_SPEED, "", move.velocity())
                    .note(
                            "From the stroke and its time: as slow as the ramps allow; with none given, each takes a third of the time, and v = 1.5 · s / t.");
        }
        if (move.acceleration() > motion.acceleration().orElse(0)) {
            sheet.formula(
                            Term.ACCELERATION,
                            "",
                            move.acceleration(),
                            "{0} / {1}",
                            Term.BELT_SPEED.of(move.velocity()),
                            Term.TIME.of(move.velocity() / move.acceleration()))
                    .note(
                            input.load().rampTime().isPresent()
                                    ? ""
                                    : "t_B is the ramp that makes the stroke in its time.");
        }
        if (input.load().brakingTime().isPresent()
                && move.deceleration() > motion.deceleration().orElse(0)) {
            sheet.formula(
                    Term.ACCELERATION,
                    "deceleration",
                    move.deceleration(),
                    "{0} / {1}",
                    Term.BELT_SPEED.of(move.velocity()),
                    Term.TIME.of(input.load().brakingTime().getAsDouble()));
        }
        List<Step.Operand> parts =
                new ArrayList<>(List.of(Term.MOVING_MASS.of(motion.mass().orElseThrow())));
        if (motion.counterweight() > 0) {
            parts.add(Term.COUNTERWEIGHT.of(motion.counterweight()));
        }
        Step.Operand belts = Term.BELTS.of(input.belt().count());
        Step.Operand length = Term.BELT_LENGTH.of(belt.length().orElse(0));
        if (move.beltMass() > 0) {
            belt.massPerLength()
                    .ifPresent(mass -> sheet.formula(
                                    Term.BELT_MASS,
                                    "",
                                    move.beltMass(),
                                    "{0} · {1} · {2} / 1000",
                                    belts,
                                    Term.MASS_PER_LENGTH.of(mass.value()),
                                    length)
                            .cite(Term.MASS_PER_LENGTH, "Mass of the belt", mass));
            parts.add(Term.BELT_MASS.of(move.beltMass()));
        }
        if (move.profileMass() > 0) {
            WeldedInput profiles = input.weldedProfiles().orElseThrow();
            sheet.formula(
                    Term.PROFILE_MASS,
                    "",
                    move.profileMass(),
                    "{0} · {1} · {2} / {3}",
                    belts,
                    Term.PROFILE_MASS.as("m_1", profiles.mass().orElseThrow()),
                    length,
                    Term.PITCH.as("t_P", profiles.pitch()));
            parts.add(Term.PROFILE_MASS.of(move.profileMass()));
        }
        for (PlacedWheel wheel : layout.wheels().subList(1, layout.wheels().size())) {
            if (wheel.inertia() > 0) {
                double reduced = Inertias.reducedMass(wheel);
                sheet.formula(
                        Term.IDLER_MASS,
                        wheel.name(),
                        reduced,
                        "{0} · (2000 / {1})²",
                        Term.INERTIA.of(wheel.inertia()),
                        Term.PITCH_DIAMETER.of(wheel.pitchDiameter()));
                parts.add(Term.IDLER_MASS.of(reduced));
            }
        }
        sheet.joined(Term.TOTAL_MASS, "", move.totalMass(), "%s", " + ", parts);
    }

    private void motor(Move move) {
        PlacedWheel driver = layout.wheels().get(0);
        Step.Operand diameter = Term.PITCH_DIAMETER.of(driver.pitchDiameter());
        double toForce = 2000 / driver.pitchDiameter();
        sheet.formula(
                        Term.MOTOR_TORQUE,
                        "",
                        move.runningTorque(),
                        "{0} · {1} / 2000",
                        Term.PERIPHERAL_FORCE.of(move.runningTorque() * toForce),
                        diameter)
                .note("F_U is the largest at constant velocity.");
        sheet.formula(
                        Term.PEAK_TORQUE,
                        "",
                        move.peakTorque(),
                        "{0} · {1} / 2000",
                        Term.PERIPHERAL_FORCE.as("F_peak", move.peakTorque() * toForce),
                        diameter)
                .note(
                        "F_peak is the largest F_U of the move, plus the force that accelerates the driver's own inertia.");
        sheet.formula(
                Term.REFLECTED_INERTIA,
                "",
                move.reflectedInertia(),
                "{0} · ({1} / 2000)² + {2}",
                Term.TOTAL_MASS.of(move.totalMass()),
                diameter,
                Term.INERTIA.as("J_driver", driver.inertia()));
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
        double specific = axis.specificStiffness().orElseThrow();
        sheet.formula(
                Term.SPECIFIC_STIFFNESS,
                "",
                specific,
                "1000 · {0} / {1}",
                Term.ALLOWABLE_TENSION.of(belt.allowableTension().orElseThrow()),
                Term.STRAIN.of(belt.variant().orElseThrow().strain().value()));
        Step.Operand stiffness = Term.STIFFNESS.of(softest.stiffness());
        sheet.formula(
                        Term.STIFFNESS,
                        "",
                        softest.stiffness(),
                        "{0} · {1} · ({2} + {3}) / ({2} · {3})",
                        Term.BELTS.of(input.belt().count()),
                        Term.SPECIFIC_STIFFNESS.of(specific),
                        Term.SPAN_LENGTH.as("L_1", softest.before()),
                        Term.SPAN_LENGTH.as("L_2", softest.after()))
                .note(
                        "At the softest place of the stroke. L_1 and L_2 run from the carriage to the middle of the driver's wrap.");
        double force = design.loads().orElseThrow().heaviest().peripheralForce();
        sheet.formula(
                Term.DISPLACEMENT, "", softest.displacement(), "{0} / {1}", Term.PERIPHERAL_FORCE.of(force), stiffness);
        double mass = input.motion().mass().orElse(0) + input.motion().counterweight();
        softest.naturalFrequency()
                .ifPresent(frequency -> sheet.formula(
                        Term.NATURAL_FREQUENCY,
                        "",
                        frequency,
                        "√(1000 · {0} / {1}) / (2 · π)",
                        stiffness,
                        Term.MOVING_MASS.of(mass)));
    }
}
