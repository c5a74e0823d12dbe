package org.pitchline.calc.explain;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.pitchline.calc.loads.Forces;
import org.pitchline.calc.loads.LoadPlan;
import org.pitchline.calc.loads.StateForces;
import org.pitchline.calc.loads.Station;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Loads;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.PulleyLoad;
import org.pitchline.calc.result.State;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.units.Dimension;

/** The steps from the loads to the width that each load case requires. */
final class LoadSteps {
    private final Design design;
    private final StepSheet sheet;
    private final Layout layout;
    private final Loads loads;
    private final Optional<RatingSteps> rating;
    private final LoadPlan plan;
    private final ForceSteps forces;

    LoadSteps(Design design, LoadPlan plan, StepSheet sheet) {
        this.plan = plan;
        forces = new ForceSteps(design, plan, sheet);
        this.design = design;
        this.sheet = sheet;
        layout = design.layout().orElseThrow();
        loads = design.loads().orElseThrow();
        rating = RatingSteps.of(design, sheet);
    }

    void write() {

        LoadCaseResult governing = loads.governing().orElse(loads.cases().get(0));
        for (int i = 0; i < loads.cases().size(); i++) {
            LoadCaseResult each = loads.cases().get(i);
            StateForces variants = plan.states().get(i);
            sheet.section("Load case: " + each.name());
            if (each.state().role() == State.Role.CYCLE_STEP && each.speed() != loads.speed()) {
                sheet.value(Term.SPEED, each.name(), each.speed()).note("The driver's highest in this step.");
            } else if (each.state().role() != State.Role.OWN && each.speed() > 0 && each.speed() != loads.speed()) {
                sheet.value(Term.SPEED, each.name(), each.speed())
                        .note("The driver reaches it in a step or another load case.");
            }
            forces.driver(each.state(), variants.heaviest(), each.name());
            factors(each);
            PulleyLoad worst = each.governingPulley();
            for (PulleyLoad pulley : each.pulleys()) {
                // In the other cases a pulley that does not govern would only repeat the same steps.
                if (pulley.equals(worst) || each.equals(governing)) {
                    width(each, pulley, variants);
                }
            }
            if (worst.requiredWidth().isPresent()
                    && (each.equals(governing) || each.equals(loads.cases().get(0)))) {
                rating.orElseThrow().governing(subject(each, worst), worst);
            }
        }
    }

    private String subject(LoadCaseResult each, PulleyLoad pulley) {
        return each.name() + ", " + layout.wheels().get(pulley.wheel()).name();
    }

    private void factors(LoadCaseResult each) {
        if (design.input().kind() == DriveKind.POWER) {
            sheet.value(Term.SPEED_UP_FACTOR, each.name(), each.speedUpFactor())
                    .note(
                            each.speedUp() <= 1
                                    ? "No pulley that receives power turns faster than one that gives it."
                                    : "The fastest pulley that receives power turns at "
                                            + Dimension.NUMBER.of(each.speedUp())
                                            + " times the speed of the one that gives it. S is 1.1 up to 1.5, 1.2 up to 2.5, and 1.3 above.");
        }
        designForce(each, each.name(), each.peripheralForce(), each.designForce());
    }

    private void designForce(LoadCaseResult each, String subject, double force, double result) {
        sheet.formula(
                Term.DESIGN_FORCE,
                subject,
                result,
                "{0} · {1} · {2} / {3}",
                Term.PERIPHERAL_FORCE.of(force),
                Term.SHOCK.of(design.input().load().shock()),
                Term.SPEED_UP_FACTOR.of(each.speedUpFactor()),
                Term.BELTS.of(design.input().belt().count()));
    }

    private void width(LoadCaseResult each, PulleyLoad pulley, StateForces variants) {
        if (pulley.requiredWidth().isEmpty()) {
            return;
        }
        PlacedWheel wheel = layout.wheels().get(pulley.wheel());
        String subject = subject(each, pulley);
        if (pulley.force() != each.peripheralForce()) {
            Forces worst = Collections.max(
                    variants.variants(),
                    Comparator.comparingDouble(variant -> Math.abs(variant.at(Station.WHEEL, pulley.wheel()))));
            Formula sum = forces.at(each.state(), worst, Station.WHEEL, pulley.wheel());
            sheet.formula(
                            Term.PERIPHERAL_FORCE,
                            subject,
                            pulley.force(),
                            worst.at(Station.WHEEL, pulley.wheel()) < 0 ? sum.in("abs(%s)") : sum)
                    .note(forces.describe(worst.variant()));
            designForce(each, subject, pulley.force(), pulley.designForce());
        }
        if (pulley.speed() != each.speed() && each.speed() != loads.speed() && each.speed() > 0) {
            sheet.formula(
                    Term.SPEED,
                    subject,
                    pulley.speed(),
                    "{0} · {1} / {2}",
                    Term.SPEED.as("n_1", each.speed()),
                    Term.TEETH.as("z_1", layout.wheels().get(0).input().teeth()),
                    Term.TEETH.of(wheel.input().teeth()));
        }
        rating.orElseThrow().requiredWidth(subject, pulley);
    }
}
