package org.pitchline.calc.search;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.findings.Check;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.model.drive.Drive;

/** Puts designs through the full calculation, on its own copy of the duty. */
final class Judge {
    private static final List<String> LOAD_RULES =
            List.of(RuleIds.TOOTH_SHEAR, RuleIds.TENSILE_LOAD, RuleIds.SPAN_TENSION);

    private final Calculator calculator;
    private final BeltCatalog catalog;
    private final Drive scratch;
    private final Double x;
    private final Double y;

    Judge(Calculator calculator, BeltCatalog catalog, Drive duty) {
        this.calculator = calculator;
        this.catalog = catalog;
        scratch = EcoreUtil.copy(duty);
        x = duty.getWheels().get(1).getX();
        y = duty.getWheels().get(1).getY();
    }

    DriveResult evaluate(Proposal proposal) {
        // The line of centres is taken from the duty each time, so that rounding never adds up.
        scratch.getWheels().get(1).setX(x);
        scratch.getWheels().get(1).setY(y);
        proposal.applyTo(scratch);
        return calculator.evaluate(scratch, catalog);
    }

    /** The duty on a pair of pulleys that any profile can bend round, to see what is wrong with it whatever the design. */
    DriveResult sample(BeltProfile profile) {
        BeltVariant variant = profile.variants().get(0);
        return evaluate(new Proposal(
                profile, variant, variant.widths().get(0), 40, 40, 240 * profile.pitch(), 100 * profile.pitch()));
    }

    /** Of a design that passes. */
    static Merits merits(Proposal proposal, DriveResult result) {
        double utilization = 0;
        for (Check check : result.checks()) {
            if (LOAD_RULES.contains(check.rule())) {
                utilization =
                        Math.max(utilization, check.measure().orElseThrow().utilization());
            }
        }
        return Merits.of(proposal, result.design().input().belt().count(), utilization);
    }
}
