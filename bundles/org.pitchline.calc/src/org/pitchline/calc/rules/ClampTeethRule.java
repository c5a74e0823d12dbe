package org.pitchline.calc.rules;

import java.util.OptionalInt;
import org.pitchline.calc.axis.Carriage;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.result.Design;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.units.Dimension;

/** Each clamp must hold enough teeth. */
final class ClampTeethRule implements Rule {
    @Override
    public void check(Design design, Findings findings) {
        OptionalInt teeth = design.input().motion().clampTeeth();
        if (!design.input().hasCarriage() || teeth.isEmpty()) {
            return;
        }
        var check = new Comparison(RuleIds.CLAMP_TEETH, "Clamp teeth", findings);
        check.atLeast(
                Dimension.COUNT.of(teeth.getAsInt()),
                Dimension.COUNT.of(Carriage.LEAST_CLAMP_TEETH),
                Message.plain(""),
                Place.of(Place.Part.MOTION, Literals.MOTION__CLAMP_TEETH),
                () -> Message.of(
                        "Each clamp holds {} teeth, but must hold at least {}.",
                        teeth.getAsInt(),
                        Carriage.LEAST_CLAMP_TEETH));
        check.conclude();
    }
}
