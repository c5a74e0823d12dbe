package org.pitchline.calc;

import java.util.List;
import java.util.Optional;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.calc.review.InputReview;
import org.pitchline.calc.rules.Rules;
import org.pitchline.calc.sizing.Designer;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.model.drive.Drive;

/** Calculates and checks drives. It keeps no state, so one instance serves any number of threads. */
public final class Calculator {
    private static final Calculator STANDARD = new Calculator(Rules.standard());

    private final List<Rule> rules;

    public Calculator(List<Rule> rules) {
        this.rules = List.copyOf(rules);
    }

    /** With the built-in rules. */
    public static Calculator standard() {
        return STANDARD;
    }

    /** Reads the drive on the calling thread. */
    public DriveResult evaluate(Drive drive, BeltCatalog catalog) {
        return evaluate(DriveInput.of(drive), catalog);
    }

    /** Input that is missing or makes no sense gives findings of the rule {@code input}, never an exception. */
    public DriveResult evaluate(DriveInput input, BeltCatalog catalog) {
        var findings = new Findings();
        Optional<BeltProfile> profile = catalog.profile(input.belt().profile());
        Design design = Designer.design(input, profile, InputReview.of(input, catalog, profile, findings));
        for (Rule rule : rules) {
            rule.check(design, findings);
        }
        return findings.result(design);
    }
}
