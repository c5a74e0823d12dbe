package org.pitchline.calc.rules;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchline.calc.changes.Attempt;
import org.pitchline.calc.changes.Attempts;
import org.pitchline.calc.explain.Term;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.findings.Severity;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Pretension;
import org.pitchline.calc.result.TensionWindow;
import org.pitchline.calc.tension.Drifts;
import org.pitchline.calc.tension.FixedCenters;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;

/** The tension window must not be empty, and a pre-tension that is entered, or that fixed centres give, must lie in it. */
final class PretensionRule extends Rule {
    private static final Place FIXED = Place.of(Place.Part.DRIVE, Literals.DRIVE__FIXED_CENTERS);
    private static final Place FRAME = Place.of(Place.Part.DRIVE, Literals.DRIVE__FRAME);
    private static final double NOTICEABLY_MORE = 1.1;

    PretensionRule() {
        super(
                "pretension",
                "Pre-tension",
                Scope.DESIGN,
                Term.REQUIRED_PRETENSION,
                Term.LEAST_TO_SET,
                Term.MOST_TO_SET,
                Term.STRETCH_TENSION,
                Term.PRETENSION);
    }

    @Override
    public List<List<Attempt>> remedies(Finding finding, Attempts attempts) {
        if (!finding.place().equals(Places.WIDTH)) {
            return List.of(attempts.belt().leastOfWindow(), attempts.centers().forTension());
        }
        // The limit of the cords or of a shaft may have emptied the window, so both kinds of change are tried.
        return Stream.concat(attempts.strengthening().stream(), attempts.easingShafts().stream())
                .toList();
    }

    @Override
    public void check(Design design, Findings findings) {
        var check = new Comparison(findings);
        DriveInput input = design.input();
        OptionalDouble entered = input.belt().pretension();
        if (design.pretension().isEmpty()) {
            if (entered.isPresent()) {
                check.blocked();
            }
            return;
        }
        TensionWindow window = design.pretension().get().window();
        ChosenBelt belt = design.belt().orElseThrow();
        boolean fixed = FixedCenters.stretchBelt(input, belt.construction());
        boolean heatUnknown =
                input.drift().frame().isPresent() && belt.specificStiffness().isEmpty();
        if (heatUnknown) {
            findings.notChecked(
                    FRAME, "The belt's stiffness is not known, so neither is what heat does to its tension.");
        }
        // With no drift, an empty window means an overloaded part, which that part's own rule reports.
        if (!window.drift().isNone() && window.most().isPresent()) {
            checkWindow(design, window, check);
        }
        if (entered.isPresent()) {
            checkEntered(Dimension.FORCE.of(entered.getAsDouble()), design, check, findings);
        }
        if (fixed) {
            checkStretch(design, entered, findings);
        }
        if (fixed || entered.isPresent() || heatUnknown || !window.drift().isNone()) {
            check.conclude();
        }
    }

    /** Leaves a check of the belt's pull open where fixed centres, heat or an omega's stroke add a tension that cannot be calculated. */
    static void leaveOpenIfUnknown(Design design, Findings findings) {
        DriveInput input = design.input();
        ChosenBelt belt = design.belt().orElseThrow();
        if (belt.specificStiffness().isPresent()) {
            return;
        }
        if (FixedCenters.stretchBelt(input, belt.construction())) {
            findings.notChecked(FIXED, "The belt's pull lacks whatever tension the fixed centres add to it.");
        } else if (input.drift().frame().isPresent() && Drifts.warmsBy(input) > 0) {
            findings.notChecked(FRAME, "The belt's pull lacks whatever tension heat adds to it.");
        } else if (design.axis().filter(CarriageChecks::changesPath).isPresent()) {
            findings.notChecked(Places.WHEELS, "The belt's pull lacks whatever tension the stroke adds to it.");
        }
    }

    private static void checkWindow(Design design, TensionWindow window, Comparison check) {
        Quantity least = Dimension.FORCE.of(window.least());
        Quantity most = Dimension.FORCE.of(window.most().orElseThrow());
        check.atMost(
                least,
                most,
                limiter(design),
                Places.WIDTH,
                () -> Message.of(
                        "No pre-tension suits this drive: it takes {} to be enough when cold and settled, but may be only {} for {} when hot and new.",
                        least,
                        most,
                        limiter(design)));
    }

    private static void checkEntered(Quantity force, Design design, Comparison check, Findings findings) {
        Pretension pretension = design.pretension().orElseThrow();
        TensionWindow window = pretension.window();
        Quantity least = Dimension.FORCE.of(window.least());
        check.atLeast(force, least, Message.plain(""), Places.PRETENSION, () -> tooLow(force, least, design));
        if (!window.isEmpty() && window.isExceededBy(force.value())) {
            Quantity most = Dimension.FORCE.of(window.most().orElseThrow());
            // The overloaded part's rule reports the error. This warning points at the pre-tension that causes it.
            findings.add(
                    Severity.WARNING,
                    Places.PRETENSION,
                    Message.of("The pre-tension is {}, but may be only {} for {}.", force, most, limiter(design)),
                    force,
                    most);
        }
    }

    private static Message tooLow(Quantity force, Quantity least, Design design) {
        Pretension pretension = design.pretension().orElseThrow();
        if (least.value() > pretension.required()) {
            return Message.of(
                    "The pre-tension is {}, but must be at least {}, so that {} are left when the belt is cold and settled.",
                    force,
                    least,
                    Dimension.FORCE.of(pretension.required()));
        }
        return pretension.required()
                        <= pretension.factor() * design.loads().orElseThrow().maxForce()
                ? Message.of(
                        "The pre-tension is {}, but must be at least {}: {} times the largest force on one belt.",
                        force,
                        least,
                        Dimension.NUMBER.of(pretension.factor()))
                : Message.of(
                        "The pre-tension is {}, but must be at least {}, or a part of the belt goes slack under load.",
                        force,
                        least);
    }

    private static void checkStretch(Design design, OptionalDouble entered, Findings findings) {
        Pretension pretension = design.pretension().orElseThrow();
        if (pretension.byStretch().isEmpty()) {
            findings.notChecked(
                    FIXED,
                    "The belt's stiffness is not known, so neither is the tension that the fixed centres give it.");
            return;
        }
        TensionWindow window = pretension.window();
        Quantity stretched =
                Dimension.FORCE.of(Math.max(0, pretension.byStretch().getAsDouble()));
        Quantity wanted = Dimension.FORCE.of(Math.max(window.least(), entered.orElse(0)));
        if (!Limits.isAtMost(wanted.value(), stretched.value())) {
            findings.add(
                    Severity.WARNING,
                    FIXED,
                    Message.of(
                            "The fixed centres stretch the belt to a tension of {}, but it needs {}. Under load it can go slack and jump.",
                            stretched,
                            wanted),
                    stretched,
                    wanted);
        } else if (window.isExceededBy(stretched.value())) {
            Quantity most = Dimension.FORCE.of(window.most().orElseThrow());
            findings.add(
                    Severity.WARNING,
                    FIXED,
                    Message.of(
                            "The fixed centres stretch the belt to a tension of {}, but it may be only {} for {}.",
                            stretched,
                            most,
                            limiter(design)),
                    stretched,
                    most);
        } else if (entered.isPresent() && stretched.value() > wanted.value() * NOTICEABLY_MORE) {
            findings.warning(
                    FIXED,
                    "The fixed centres stretch the belt to a tension of {}, more than was entered. The higher holds.",
                    stretched);
        }
    }

    /** The name of the part that sets the upper end of the window. */
    private static Message limiter(Design design) {
        TensionWindow.Ceiling ceiling =
                design.pretension().orElseThrow().window().lowestCeiling().orElseThrow();
        String wheel = design.wheels().get(ceiling.wheel()).name();
        return switch (ceiling.part()) {
            case CORDS -> Message.plain("the cords");
            case SHAFT -> Message.of("the shaft of “{}”", wheel);
            case BEARINGS -> Message.of("the bearings of “{}”", wheel);
        };
    }
}
