package org.pitchline.calc.explain;

import java.util.List;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Loads;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.PulleyLoad;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.RatingRow;
import org.pitchline.catalog.lookup.RatingTable;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.units.Dimension;

/** The steps from the speeds and loads to the width that each load case requires. */
final class LoadSteps {
    private final Design design;
    private final StepSheet sheet;
    private final Layout layout;
    private final Loads loads;
    private final BeltProfile profile;
    private final PlacedWheel driver;

    LoadSteps(Design design, StepSheet sheet) {
        this.design = design;
        this.sheet = sheet;
        layout = design.layout().orElseThrow();
        loads = design.loads().orElseThrow();
        profile = design.profile().orElseThrow();
        driver = layout.wheels().get(0);
    }

    void write() {
        speeds();
        LoadCaseResult governing = loads.governing().orElse(loads.cases().get(0));
        for (LoadCaseResult each : loads.cases()) {
            sheet.section("Load case: " + each.name());
            new ForceSteps(design, sheet).write(each);
            factors(each);
            PulleyLoad worst = each.governingPulley();
            for (PulleyLoad pulley : each.pulleys()) {
                // In the other cases a pulley that does not govern would only repeat the same steps.
                if (pulley.equals(worst) || each.equals(governing)) {
                    width(each, pulley);
                }
            }
            if (each.equals(governing) || each.equals(loads.cases().get(0))) {
                otherFormulas(each, worst);
            }
        }
    }

    private void speeds() {
        sheet.section("Speeds");
        Step.Operand teeth = Term.TEETH.of(driver.input().teeth());
        Step.Operand pitch = Term.PITCH.of(profile.pitch());
        if (design.input().load().running().speed().isEmpty()) {
            sheet.formula(
                    Term.SPEED,
                    driver.name(),
                    loads.speed(),
                    "60000 · {0} / ({1} · {2})",
                    Term.BELT_SPEED.of(loads.beltSpeed()),
                    teeth,
                    pitch);
        } else {
            sheet.formula(
                    Term.BELT_SPEED,
                    "",
                    loads.beltSpeed(),
                    "{0} · {1} · {2} / 60000",
                    teeth,
                    pitch,
                    Term.SPEED.of(loads.speed()));
        }
        for (PlacedWheel wheel : layout.wheels().subList(1, layout.wheels().size())) {
            wheel.speed()
                    .ifPresent(speed -> sheet.formula(
                            Term.SPEED,
                            wheel.name(),
                            speed,
                            "{0} · {1} / {2}",
                            Term.SPEED.as("n_1", loads.speed()),
                            Term.PITCH_DIAMETER.as("d_1", driver.pitchDiameter()),
                            Term.PITCH_DIAMETER.of(wheel.pitchDiameter())));
        }
    }

    private void factors(LoadCaseResult each) {
        if (design.input().kind() == DriveKind.POWER) {
            sheet.value(Term.SAFETY_FACTOR, each.name(), each.safetyFactor())
                    .note(
                            "The fastest pulley that receives power turns at " + Dimension.NUMBER.of(each.speedUp())
                                    + " times the speed of the one that gives it. S is 1 up to 1, 1.1 up to 1.5, 1.2 up to 2.5, and 1.3 above.");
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
                Term.SAFETY_FACTOR.of(each.safetyFactor()),
                Term.BELTS.of(design.input().belt().count()));
    }

    private void width(LoadCaseResult each, PulleyLoad pulley) {
        if (pulley.requiredWidth().isEmpty()) {
            return;
        }
        PlacedWheel wheel = layout.wheels().get(pulley.wheel());
        String subject = each.name() + ", " + wheel.name();
        if (pulley.ratedForce() != each.peripheralForce()) {
            designForce(each, subject, pulley.ratedForce(), pulley.designForce());
            sheet.note(
                    pulley.ratedForce() > pulley.force()
                            ? "Its share of the power is not entered, so it is checked for all that the others leave."
                            : "F_U is this pulley's share of the driver's force, with that of its own inertia.");
        }
        specificForce(subject, pulley);
        sheet.formula(
                Term.REQUIRED_WIDTH,
                subject,
                pulley.requiredWidth().getAsDouble(),
                "10 · {0} / ({1} · {2})",
                Term.DESIGN_FORCE.of(pulley.designForce()),
                Term.TEETH_COUNTED.of(wheel.contact().orElseThrow().teethCounted()),
                Term.SPECIFIC_FORCE.of(pulley.specificForce().orElseThrow()));
    }

    private void specificForce(String subject, PulleyLoad pulley) {
        List<RatingRow> rows = profile.rating().rowsAt(pulley.speed());
        double result = pulley.specificForce().orElseThrow();
        if (rows.size() == 1) {
            sheet.value(Term.SPECIFIC_FORCE, subject, result);
        } else {
            sheet.formula(
                    Term.SPECIFIC_FORCE,
                    subject,
                    result,
                    "{0} + ({1} − {0}) · ({2} − {3}) / ({4} − {3})",
                    Term.SPECIFIC_FORCE.as("F_a", rows.get(0).force().value()),
                    Term.SPECIFIC_FORCE.as("F_b", rows.get(1).force().value()),
                    Term.SPEED.of(pulley.speed()),
                    Term.SPEED.as("n_a", rows.get(0).speed()),
                    Term.SPEED.as("n_b", rows.get(1).speed()));
        }
        for (RatingRow row : rows) {
            String speed = profile.rating().allSpeeds()
                    ? "any speed"
                    : Dimension.ROTATIONAL_SPEED.of(row.speed()).toString();
            sheet.cite(Term.SPECIFIC_FORCE, profile.name() + " specific tooth force at " + speed, row.force());
        }
    }

    /** The catalogue's two other width formulas, which agree because their ratings follow from F_Uspez. */
    private void otherFormulas(LoadCaseResult each, PulleyLoad pulley) {
        if (pulley.requiredWidth().isEmpty()) {
            return;
        }
        PlacedWheel wheel = layout.wheels().get(pulley.wheel());
        String subject = each.name() + ", " + wheel.name();
        double width = pulley.requiredWidth().getAsDouble();
        double force = pulley.specificForce().orElseThrow();
        Step.Operand specific = Term.SPECIFIC_FORCE.of(force);
        Step.Operand pitch = Term.PITCH.of(profile.pitch());
        Step.Operand teeth = Term.TEETH.of(wheel.input().teeth());
        Step.Operand counted =
                Term.TEETH_COUNTED.of(wheel.contact().orElseThrow().teethCounted());
        double torque = RatingTable.specificTorque(force, profile.pitch());
        sheet.formula(Term.SPECIFIC_TORQUE, subject, torque, "{0} · {1} / (20 · π)", specific, pitch);
        Step.Operand designTorque = Term.TORQUE.as("M_D", pulley.designForce() * wheel.pitchDiameter() / 2000);
        sheet.formula(
                        Term.WIDTH_BY_TORQUE,
                        subject,
                        width,
                        "10 · 100 · {0} / ({1} · {2} · {3})",
                        designTorque,
                        teeth,
                        counted,
                        Term.SPECIFIC_TORQUE.of(torque))
                .note("M_D = F_D · d_0 / 2000.");
        if (pulley.speed() > 0) {
            double power = RatingTable.specificPower(force, profile.pitch(), pulley.speed());
            sheet.formula(
                    Term.SPECIFIC_POWER,
                    subject,
                    power,
                    "{0} · {1} · {2} / 60000",
                    specific,
                    pitch,
                    Term.SPEED.of(pulley.speed()));
            Step.Operand designPower = Term.POWER.as(
                    "P_D", pulley.designForce() * wheel.input().teeth() * profile.pitch() * pulley.speed() / 60e6);
            sheet.formula(
                            Term.WIDTH_BY_POWER,
                            subject,
                            width,
                            "10 · 1000 · {0} / ({1} · {2} · {3})",
                            designPower,
                            teeth,
                            counted,
                            Term.SPECIFIC_POWER.of(power))
                    .note("P_D = F_D · v / 1000.");
        }
    }
}
