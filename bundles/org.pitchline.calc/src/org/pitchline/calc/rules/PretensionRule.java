package org.pitchline.calc.rules;

import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Pretension;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;

/** The user's own pre-tension must meet the method's, and no span should fall slack. */
final class PretensionRule implements Rule {
    @Override
    public void check(Design design, Findings findings) {
        var check = new Comparison(RuleIds.PRETENSION, "Pre-tension", findings);
        boolean own = design.input().belt().pretension().isPresent();
        if (design.pretension().isEmpty()) {
            if (own) {
                check.blocked();
            }
            return;
        }
        Pretension pretension = design.pretension().get();
        Quantity force = Dimension.FORCE.of(pretension.force());
        Quantity least = Dimension.FORCE.of(pretension.required());
        if (own) {
            check.atLeast(
                    force,
                    least,
                    Message.plain(""),
                    Places.PRETENSION,
                    () -> Message.of(
                            "The pre-tension is {}, but must be at least {}: {} times the largest force on one belt.",
                            force,
                            least,
                            Dimension.NUMBER.of(pretension.factor())));
            check.conclude();
        }
        if (Limits.holds(pretension.required(), pretension.force())
                && pretension.tautForce() > pretension.force() * 1.001) {
            findings.warning(
                    RuleIds.PRETENSION,
                    Places.PRETENSION,
                    "The tight side is the longer one, so at {} the slack side loses all tension under the peak load. A pre-tension of {} keeps it taut.",
                    force,
                    Dimension.FORCE.of(Math.ceil(pretension.tautForce())));
        }
    }
}
