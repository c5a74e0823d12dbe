package org.pitchline.calc.search;

import java.util.HashSet;
import java.util.Set;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.catalog.lookup.BeltCatalog;

/** Has candidates of one {@link BeltOffer} calculated in full, and learns from refusals which others must fail too. */
final class Referee {
    /** Rules that look at neither length nor width. */
    private static final Set<String> OF_PULLEYS =
            Set.of(RuleIds.INPUT, RuleIds.SPEED, RuleIds.MIN_TEETH, RuleIds.BORE, RuleIds.POWER_BALANCE);

    /** Rules that do not look at the pulleys either. */
    private static final Set<String> OF_PROFILE = Set.of(RuleIds.TEMPERATURE, RuleIds.CLAMP_TEETH);

    private final Calculator calculator;
    private final BeltCatalog catalog;
    private final Set<PulleyPair> refusedPulleys = new HashSet<>();
    private boolean refusedProfile;

    Referee(Calculator calculator, BeltCatalog catalog) {
        this.calculator = calculator;
        this.catalog = catalog;
    }

    boolean hasRefused(PulleyPair teeth) {
        return refusedProfile || refusedPulleys.contains(teeth);
    }

    DriveResult judge(DriveInput candidate, PulleyPair teeth) {
        DriveResult result = calculator.evaluate(candidate, catalog);
        for (Finding finding : result.findings()) {
            if (finding.isError() && OF_PULLEYS.contains(finding.rule())) {
                refusedPulleys.add(teeth);
            }
            refusedProfile |= finding.isError() && OF_PROFILE.contains(finding.rule());
        }
        return result;
    }
}
