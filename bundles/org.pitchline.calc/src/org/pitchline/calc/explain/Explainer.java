package org.pitchline.calc.explain;

import java.util.Optional;
import org.pitchline.calc.accuracy.Accuracy;
import org.pitchline.calc.loads.LoadPlan;
import org.pitchline.calc.result.Design;

/**
 * Explains how a design's figures were calculated. It works out the intermediate steps only when asked, so a search
 * pays nothing for them.
 */
public final class Explainer {
    private Explainer() {}

    /** As many steps as the design has figures for; none if its input allowed no layout. */
    public static Explanation explain(Design design) {
        var sheet = new StepSheet();
        if (design.layout().isPresent()) {
            new PathSteps(design, sheet).write();
            Optional<LoadPlan> plan = design.loads().map(any -> LoadPlan.of(design));
            if (plan.isPresent()) {
                new MoveSteps(design, plan.get(), sheet).write();
                new LoadSteps(design, plan.get(), sheet).write();
            }
            new LimitSteps(design, sheet).write();
            if (design.pretension().isPresent()) {
                new TensionSteps(design, plan.orElseThrow(), sheet).write();
                new AxisSteps(design, plan.get(), sheet).write();
                Accuracy.of(design).ifPresent(budget -> new AccuracySteps(design, budget, sheet).write());
            }
        }
        if (design.motor().isPresent()) {
            new MotorSteps(design, sheet).write();
        }
        return sheet.finish();
    }
}
