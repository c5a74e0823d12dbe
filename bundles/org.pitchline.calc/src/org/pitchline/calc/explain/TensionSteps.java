package org.pitchline.calc.explain;

import java.util.List;
import java.util.Optional;
import org.pitchline.calc.geometry.BeltPath;
import org.pitchline.calc.geometry.Span;
import org.pitchline.calc.input.MotionInput;
import org.pitchline.calc.result.CaseTensions;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.FreeSpan;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Loads;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.Pretension;
import org.pitchline.calc.result.ShaftLoad;
import org.pitchline.calc.result.TakeUpTravel;
import org.pitchline.catalog.lookup.Basis;
import org.pitchline.catalog.lookup.BeltSection;
import org.pitchline.catalog.lookup.Figure;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.units.Dimension;

/** The steps from the pre-tension to span frequencies, shaft loads and take-up travel. */
final class TensionSteps {
    private final Design design;
    private final StepSheet sheet;
    private final Layout layout;
    private final BeltPath path;
    private final ChosenBelt belt;
    private final Pretension pretension;
    private final Step.Operand force;
    private final Step.Operand belts;

    TensionSteps(Design design, StepSheet sheet) {
        this.design = design;
        this.sheet = sheet;
        layout = design.layout().orElseThrow();
        path = layout.path().orElseThrow();
        belt = design.belt().orElseThrow();
        pretension = design.pretension().orElseThrow();
        force = Term.PRETENSION.of(pretension.force());
        belts = Term.BELTS.of(design.input().belt().count());
    }

    void write() {
        sheet.section("Pre-tension");
        pretension();
        highestTension();
        pretension.vibratingMass().ifPresent(this::frequencies);
        sheet.section("Shaft loads");
        runningTensions();
        layout.wheels().stream().filter(wheel -> wheel.contact().isPresent()).forEach(this::shaftLoad);
        sheet.section("Take-up");
        layout.takeUp().ifPresent(this::takeUp);
    }

    private void pretension() {
        Loads loads = design.loads().orElseThrow();
        double largest = loads.cases().stream()
                .mapToDouble(LoadCaseResult::peripheralForce)
                .max()
                .orElseThrow();
        sheet.formula(
                Term.MAX_FORCE,
                "",
                loads.maxForce(),
                "{0} · {1} / {2}",
                Term.PERIPHERAL_FORCE.of(largest),
                Term.SHOCK.of(design.input().load().shock()),
                belts);
        boolean own = design.input().belt().pretension().isPresent();
        sheet.formula(
                        own ? Term.REQUIRED_PRETENSION : Term.PRETENSION,
                        "",
                        pretension.required(),
                        Dimension.NUMBER.of(pretension.factor()) + " · {0}",
                        Term.MAX_FORCE.of(loads.maxForce()))
                .note(
                        "Half of F_max for two loaded pulleys and for conveyors; all of it for more pulleys and for linear drives.");
        if (own) {
            sheet.value(Term.PRETENSION, "", pretension.force()).note("As entered.");
        }
        pretension.elongation().ifPresent(elongation -> {
            Figure strain = belt.variant().orElseThrow().strain();
            sheet.formula(
                            Term.ELONGATION,
                            "",
                            elongation,
                            "{0} · {1} / {2}",
                            Term.STRAIN.of(strain.value()),
                            force,
                            Term.ALLOWABLE_TENSION.of(belt.allowableTension().orElseThrow()))
                    .cite(
                            Term.STRAIN,
                            "Elongation at the allowable tension, "
                                    + belt.construction().getLiteral() + " belt",
                            strain);
        });
    }

    private void highestTension() {
        Step.Operand largest = Term.MAX_FORCE.of(design.loads().orElseThrow().maxForce());
        double highest = pretension.highestTension();
        if (design.input().kind() == DriveKind.POWER) {
            sheet.formula(Term.HIGHEST_TENSION, pretension.highestCase(), highest, "{0} + {1}", force, rise(highest))
                    .note(
                            "The tension steps by F_U at each loaded pulley, and its mean along the belt stays F_V, but no span falls below 0. With two pulleys ΔT = F_max / 2.");
        } else if (pretension.carriedWeight() > 0) {
            MotionInput motion = design.input().motion();
            sheet.formula(
                            Term.CARRIED_WEIGHT,
                            "",
                            pretension.carriedWeight(),
                            "min({0}, {1}) · 9.81 · abs(sin({2})) · {3} / {4}",
                            Term.MOVING_MASS.of(motion.mass().orElseThrow()),
                            Term.COUNTERWEIGHT.of(motion.counterweight()),
                            Term.INCLINE.of(motion.incline()),
                            Term.SHOCK.of(design.input().load().shock()),
                            belts)
                    .note("The counterweight relieves the motor, but the belt still holds both weights.");
            sheet.formula(
                    Term.HIGHEST_TENSION,
                    pretension.highestCase(),
                    highest,
                    "{0} + {1} + {2}",
                    force,
                    largest,
                    Term.CARRIED_WEIGHT.of(pretension.carriedWeight()));
        } else {
            sheet.formula(Term.HIGHEST_TENSION, pretension.highestCase(), highest, "{0} + {1}", force, largest);
        }
    }

    private Step.Operand rise(double tension) {
        return Term.TENSION_STEP.of(tension - pretension.force());
    }

    private void frequencies(Figure mass) {
        Optional<Figure> listed = layout.section().massPer10mm();
        if (mass.basis() == Basis.USER
                || design.input().weldedProfiles().isPresent()
                || listed.isEmpty()
                || belt.width().isEmpty()) {
            sheet.figure(
                    Term.MASS_PER_LENGTH,
                    "",
                    design.input().weldedProfiles().isPresent()
                            ? "Mass of the belt with its profiles"
                            : "Mass of the belt",
                    mass);
        } else {
            sheet.formula(
                            Term.MASS_PER_LENGTH,
                            "",
                            mass.value(),
                            "{0} · {1} / 10",
                            Term.MASS_PER_LENGTH.as("m′_10", listed.get().value()),
                            Term.WIDTH.of(belt.width().getAsDouble()))
                    .cite(
                            Term.MASS_PER_LENGTH,
                            belt.profile().name() + " mass per 10 mm of width",
                            new Figure(listed.get().value(), mass.basis(), mass.source()));
        }
        for (FreeSpan span : pretension.spans()) {
            span.frequency()
                    .ifPresent(frequency -> sheet.formula(
                            Term.SPAN_FREQUENCY,
                            span.name(),
                            frequency,
                            "√({0} / (4 · {1} · ({2} / 1000)²))",
                            force,
                            Term.MASS_PER_LENGTH.of(mass.value()),
                            Term.SPAN_LENGTH.of(span.length())));
        }
    }

    private void runningTensions() {
        for (Span span : path.spans()) {
            if (!span.gap()) {
                double tension =
                        pretension.cases().get(0).spans().get(span.from()).highest();
                sheet.formula(
                        Term.SPAN_TENSION, layout.spanName(span.from()), tension, "{0} + {1}", force, rise(tension));
            }
        }
    }

    private void shaftLoad(PlacedWheel wheel) {
        int index = wheel.input().index();
        ShaftLoad load = pretension.shafts().get(index);
        Step.Operand wrap = Term.WRAP.of(wheel.contact().orElseThrow().wrap());
        sheet.formula(
                Term.STATIC_SHAFT_LOAD,
                wheel.name(),
                load.atRest().length(),
                "2 · {0} · {1} · sin({2} / 2)",
                belts,
                force,
                wrap);
        List<CaseTensions.SpanTension> running = pretension.cases().get(0).spans();
        sheet.formula(
                Term.RUNNING_SHAFT_LOAD,
                wheel.name(),
                load.running().length(),
                "{0} · √({1}² + {2}² − 2 · {1} · {2} · cos({3}))",
                belts,
                Term.SPAN_TENSION.as(
                        "T_in", running.get(path.spanInto(index).from()).end()),
                Term.SPAN_TENSION.as("T_out", running.get(index).start()),
                wrap);
    }

    private void takeUp(TakeUpTravel travel) {
        String wheel = layout.wheels().get(travel.wheel()).name();
        String rate = "Each mm of travel changes the path by " + Dimension.LENGTH.of(Math.abs(travel.rate()))
                + " here; the travel is solved on the exact path.";
        if (travel.tensioning().isPresent()) {
            double elongation = pretension.elongation().orElseThrow();
            sheet.formula(
                    Term.STRETCH,
                    "",
                    elongation * path.length() / 1000,
                    "{0} · {1} / 1000",
                    Term.ELONGATION.of(elongation),
                    Term.PATH_LENGTH.of(path.length()));
            sheet.value(Term.TENSIONING_TRAVEL, wheel, travel.tensioning().get().travel())
                    .note(rate);
        }
        BeltSection section = layout.section();
        if (travel.fittingSlack() > 0) {
            sheet.formula(
                            Term.FITTING_SLACK,
                            "",
                            travel.fittingSlack(),
                            "π · ({0} + {1})",
                            Term.THICKNESS.of(
                                    section.thickness().map(Figure::value).orElse(0.0)),
                            Term.TOOTH_HEIGHT.of(
                                    section.toothHeight().map(Figure::value).orElse(0.0)))
                    .cite(
                            Term.FITTING_SLACK,
                            "Slack for fitting",
                            new Figure(travel.fittingSlack(), Basis.ESTIMATE, "the belt's section"))
                    .note(
                            "Enough to lift the belt over a flange by its thickness and a tooth's height, round half a turn.");
            travel.fitting()
                    .ifPresent(reach -> sheet.value(Term.FITTING_TRAVEL, wheel, reach.travel())
                            .note(rate));
        }
    }
}
