package org.pitchline.calc.explain;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.input.LoadInput;
import org.pitchline.calc.input.MotionInput;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.ForceOrigin;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Move;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.catalog.lookup.Figure;

/** The steps that give one load case's peripheral force. */
final class ForceSteps {
    private final Design design;
    private final StepSheet sheet;
    private final List<PlacedWheel> wheels;
    private final Step.Operand diameter;

    ForceSteps(Design design, StepSheet sheet) {
        this.design = design;
        this.sheet = sheet;
        wheels = design.wheels();
        diameter = Term.PITCH_DIAMETER.of(wheels.get(0).pitchDiameter());
    }

    void write(LoadCaseResult each) {
        ForceOrigin origin = each.origin();
        double force = each.peripheralForce();
        if (origin instanceof ForceOrigin.FromPower given && each.speed() > 0) {
            sheet.formula(
                    Term.PERIPHERAL_FORCE,
                    each.name(),
                    force,
                    "60000000 · {0} / (π · {1} · {2})",
                    Term.POWER.of(given.power()),
                    diameter,
                    Term.SPEED.of(each.speed()));
        } else if (origin instanceof ForceOrigin.FromTorque given) {
            sheet.formula(
                    Term.PERIPHERAL_FORCE,
                    each.name(),
                    force,
                    "2000 · {0} / {1}",
                    Term.TORQUE.of(given.torque()),
                    diameter);
        } else if (origin instanceof ForceOrigin.Startup startup) {
            startup(each, startup);
        } else if (origin instanceof ForceOrigin.Inertia inertia) {
            inertia(each, inertia);
        } else if (origin instanceof ForceOrigin.Phase phase) {
            phase(each, phase);
        } else if (origin instanceof ForceOrigin.Accelerated loaded) {
            sheet.formula(
                            Term.PERIPHERAL_FORCE,
                            each.name(),
                            each.peripheralForce(),
                            "{0} + {1} · {2}",
                            Term.PERIPHERAL_FORCE.as("F_run", loaded.running()),
                            Term.TOTAL_MASS.of(design.move().orElseThrow().totalMass()),
                            Term.ACCELERATION.of(loaded.acceleration()))
                    .note("The entered load is taken to act while the mass is accelerated.");
        } else {
            sheet.value(Term.PERIPHERAL_FORCE, each.name(), force).note("As entered.");
        }
    }

    private void startup(LoadCaseResult each, ForceOrigin.Startup startup) {
        LoadInput load = design.input().load();
        List<String> terms = new ArrayList<>();
        List<Step.Operand> operands = new ArrayList<>();
        load.startupFactor()
                .ifPresent(factor -> add(
                        terms,
                        operands,
                        "{a} · {b}",
                        Term.STARTUP_FACTOR.of(factor),
                        Term.PERIPHERAL_FORCE.as("F_run", startup.running())));
        load.startupTorque()
                .ifPresent(torque ->
                        add(terms, operands, "2000 · {a} / {b}", Term.TORQUE.as("M_start", torque), diameter));
        Step.Operand driven = Term.PITCH_DIAMETER.as(
                "d_driven", wheels.get(startup.drivenWheel()).pitchDiameter());
        load.breakawayTorque()
                .ifPresent(
                        torque -> add(terms, operands, "2000 · {a} / {b}", Term.TORQUE.as("M_break", torque), driven));
        double largest = Math.max(startup.byBreakaway(), Math.max(startup.byFactor(), startup.byMotor()));
        String pattern = terms.size() == 1 ? terms.get(0) : "max(" + String.join(", ", terms) + ")";
        sheet.formula(Term.PERIPHERAL_FORCE, each.name(), largest, pattern, operands.toArray(Step.Operand[]::new))
                .note("The teeth are rated at rest.");
        if (!Limits.holds(each.peripheralForce(), largest)) {
            sheet.formula(
                            Term.PERIPHERAL_FORCE,
                            each.name() + ", all shafts",
                            each.peripheralForce(),
                            "{0} + {1}",
                            Term.PERIPHERAL_FORCE.as("F_break", startup.byBreakaway()),
                            Term.PERIPHERAL_FORCE.as("F_others", each.peripheralForce() - startup.byBreakaway()))
                    .note("The other shafts take their share while one breaks away.");
        }
    }

    private static void add(
            List<String> terms, List<Step.Operand> operands, String term, Step.Operand a, Step.Operand b) {
        terms.add(term.replace("{a}", "{" + operands.size() + "}").replace("{b}", "{" + (operands.size() + 1) + "}"));
        operands.add(a);
        operands.add(b);
    }

    private void inertia(LoadCaseResult each, ForceOrigin.Inertia inertia) {
        List<Step.Operand> parts = new ArrayList<>();
        if (inertia.steady() > 0) {
            parts.add(Term.PERIPHERAL_FORCE.as("F_run", inertia.steady()));
        }
        for (ForceOrigin.InertiaLoad shaft : inertia.shafts()) {
            PlacedWheel wheel = wheels.get(shaft.wheel());
            String subject = each.name() + ", " + wheel.name();
            sheet.formula(
                    Term.INERTIA_TORQUE,
                    subject,
                    shaft.torque(),
                    "π · {0} · {1} / (30 · {2})",
                    Term.INERTIA.of(wheel.inertia()),
                    Term.SPEED.of(wheel.speed().orElseThrow()),
                    Term.TIME.of(inertia.time()));
            sheet.formula(
                    Term.INERTIA_FORCE,
                    subject,
                    shaft.force(),
                    "2000 · {0} / {1}",
                    Term.INERTIA_TORQUE.of(shaft.torque()),
                    Term.PITCH_DIAMETER.of(wheel.pitchDiameter()));
            parts.add(Term.INERTIA_FORCE.of(shaft.force()));
        }
        sheet.joined(Term.PERIPHERAL_FORCE, each.name(), each.peripheralForce(), "%s", " + ", parts);
        if (each.reversed() && design.input().load().brakingTime().isEmpty()) {
            sheet.note("No braking time is given, so the drive is taken to stop in its ramp time.");
        }
    }

    private void phase(LoadCaseResult each, ForceOrigin.Phase phase) {
        MotionInput motion = design.input().motion();
        Move move = design.move().orElseThrow();
        Step.Operand mass = Term.MOVING_MASS.of(motion.mass().orElseThrow());
        Step.Operand counterweight = Term.COUNTERWEIGHT.of(motion.counterweight());
        Step.Operand incline = Term.INCLINE.of(motion.incline());
        List<Step.Operand> parts = new ArrayList<>();
        if (phase.inertia() != 0) {
            sheet.formula(
                    Term.INERTIA_FORCE,
                    each.name(),
                    phase.inertia(),
                    "{0} · {1}",
                    Term.TOTAL_MASS.of(move.totalMass()),
                    Term.ACCELERATION.of(phase.acceleration()));
            parts.add(Term.INERTIA_FORCE.of(phase.inertia()));
        }
        if (phase.weight() != 0) {
            sheet.formula(
                    Term.WEIGHT_FORCE,
                    each.name(),
                    phase.weight(),
                    (phase.back() ? "({1} − {0})" : "({0} − {1})") + " · 9.81 · sin({2})",
                    mass,
                    counterweight,
                    incline);
            parts.add(Term.WEIGHT_FORCE.of(phase.weight()));
        }
        if (phase.friction() != 0) {
            if (each.equals(design.loadCases().get(0))) {
                friction(phase, motion, move);
            }
            parts.add(Term.FRICTION_FORCE.of(phase.friction()));
        }
        if (phase.process() != 0 || parts.isEmpty()) {
            parts.add(Term.PROCESS_FORCE.of(phase.process()));
        }
        sheet.joined(
                Term.PERIPHERAL_FORCE,
                each.name(),
                each.peripheralForce(),
                each.reversed() ? "abs(%s)" : "%s",
                " + ",
                parts);
        if (phase.process() != motion.processForce()) {
            sheet.note("The process force would help here, so it is left out.");
        }
    }

    private void friction(ForceOrigin.Phase phase, MotionInput motion, Move move) {
        Step.Operand guide = Term.FRICTION.of(move.friction().value());
        Step.Operand sliding = Term.MOVING_MASS.as(
                "m_R", motion.mass().orElseThrow() + motion.counterweight() + move.profileMass() / 2);
        Step.Operand incline = Term.INCLINE.of(motion.incline());
        if (move.accumulationFriction().isPresent()) {
            Figure back = move.accumulationFriction().get();
            sheet.formula(
                            Term.FRICTION_FORCE,
                            "",
                            phase.friction(),
                            "({0} · {1} + {3} · {4}) · 9.81 · cos({2})",
                            guide,
                            sliding,
                            incline,
                            Term.FRICTION.as("μ_A", back.value()),
                            Term.MOVING_MASS.as("m_A", motion.accumulatedMass()))
                    .cite(Term.FRICTION, "Friction of goods on the belt's back", back);
        } else {
            sheet.formula(
                    Term.FRICTION_FORCE, "", phase.friction(), "{0} · {1} · 9.81 · cos({2})", guide, sliding, incline);
        }
        sheet.cite(Term.FRICTION, "Friction of the guide", move.friction())
                .note("m_R is what rests on the guides: the mass, any counterweight, and half of any welded profiles.");
    }
}
