package org.pitchline.calc.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.calc.changes.Attempt;
import org.pitchline.calc.changes.Attempts;
import org.pitchline.calc.explain.Term;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.BearingLife;
import org.pitchline.calc.result.Design;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;

/** Every bearing that has a rating must reach the life that is wanted. */
final class BearingLifeRule extends Rule {
    private static final Place WANTED = Place.of(Place.Part.DRIVE, Literals.DRIVE__BEARING_LIFE);

    BearingLifeRule() {
        super("bearing-life", "Bearing life", Scope.PULL, Term.MEAN_SHAFT_LOAD, Term.BEARING_LOAD, Term.BEARING_LIFE);
    }

    @Override
    public List<List<Attempt>> remedies(Finding finding, Attempts attempts) {
        List<List<Attempt>> sorts = new ArrayList<>(attempts.easingShafts());
        sorts.add(attempts.wheels().strongerBearings(finding));
        return sorts;
    }

    @Override
    public void check(Design design, Findings findings) {
        if (design.input().bearingLife().isEmpty()) {
            return;
        }
        var check = new Comparison(findings);
        if (design.pretension().isEmpty()) {
            check.blocked();
            return;
        }
        Quantity wanted = Dimension.LIFE.of(design.input().bearingLife().getAsDouble());
        List<WheelInput> rated = design.input().wheels().stream()
                .filter(wheel -> wheel.shaft().bearingRating().isPresent())
                .toList();
        if (rated.isEmpty()) {
            findings.notChecked(WANTED, "No wheel has a bearing rating, so no bearing's life is known.");
        } else {
            PretensionRule.leaveOpenIfUnknown(design, findings);
        }
        for (WheelInput wheel : rated) {
            Place place = Place.of(wheel, Literals.WHEEL__BEARING_RATING);
            Optional<BearingLife> life =
                    design.pretension().get().shafts().get(wheel.index()).bearings();
            if (life.isEmpty()) {
                findings.notChecked(
                        place, "“{}” does not turn under load, so its bearings have no life in hours.", wheel.name());
                continue;
            }
            Quantity hours = Dimension.LIFE.of(life.get().hours());
            check.atLeast(
                    hours,
                    wanted,
                    Message.plain(wheel.name()),
                    place,
                    () -> Message.of(
                            "The bearings of “{}” last {} under a load of {}, but {} are wanted.",
                            wheel.name(),
                            hours,
                            Dimension.FORCE.of(life.get().load()),
                            wanted));
        }
        check.conclude();
    }
}
