package org.pitchline.calc.rules;

import java.util.List;
import org.pitchline.calc.findings.Rule;

/** The built-in rules. */
public final class Rules {
    private Rules() {}

    /** In the order of the table of checks; advice last. */
    public static List<Rule> standard() {
        return List.of(
                new ToothShearRule(),
                new TensileLoadRule(),
                new SpanTensionRule(),
                new MinTeethRule(),
                new MinIdlerRule(),
                new SpeedRule(),
                new PretensionRule(),
                new GeometryRule(),
                new AvailabilityRule(),
                new TemperatureRule(),
                new PowerBalanceRule(),
                new TakeUpRule(),
                new BoreRule(),
                new ClampTeethRule(),
                new WeldedProfileRule(),
                new LoadAdvice(),
                new UncountedInputAdvice(),
                new BeltAdvice(),
                new EstimateAdvice());
    }
}
