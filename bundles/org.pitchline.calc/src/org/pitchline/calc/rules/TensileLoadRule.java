package org.pitchline.calc.rules;

import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;

/** The cords must carry the design force. */
final class TensileLoadRule implements Rule {
    @Override
    public void check(Design design, Findings findings) {
        var check = new Comparison(RuleIds.TENSILE_LOAD, "Tensile load", findings);
        if (design.loads().isEmpty() || design.belt().orElseThrow().offered().isEmpty()) {
            check.blocked();
            return;
        }
        LoadCaseResult worst = design.loads().get().heaviest();
        Quantity force = Dimension.FORCE.of(worst.designForce());
        Quantity allowed =
                Dimension.FORCE.of(design.belt().get().allowableTension().orElseThrow());
        check.atMost(
                force,
                allowed,
                Message.plain(worst.name()),
                Places.WIDTH,
                () -> Message.of(
                        "The design force of the case “{}” is {}, but the cords allow {}.",
                        worst.name(),
                        force,
                        allowed));
        check.conclude();
    }
}
