package org.pitchline.calc.explain;

import org.pitchline.calc.result.Design;

/** Tells how a design's figures came about. It reads them from the design, so a search pays nothing for it. */
public final class Explainer {
    private Explainer() {}

    /** As many steps as the design has figures for; none if its input allowed no layout. */
    public static Explanation explain(Design design) {
        var sheet = new StepSheet();
        if (design.layout().isPresent()) {
            new PathSteps(design, sheet).write();
            if (design.loads().isPresent()) {
                new MoveSteps(design, sheet).writeMasses();
                new LoadSteps(design, sheet).write();
            }
            new LimitSteps(design, sheet).write();
            if (design.pretension().isPresent()) {
                new TensionSteps(design, sheet).write();
                new MoveSteps(design, sheet).writeMotorAndAxis();
            }
        }
        return sheet.finish();
    }
}
