package org.pitchline.api.extensions;

import java.util.List;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.rules.Rules;

/** The built-in rules as one extension. Their list stays in calc, where the command line finds it without OSGi. */
public final class StandardRules implements Rule {
    private final List<Rule> rules = Rules.standard();

    @Override
    public void check(Design design, Findings findings) {
        for (Rule rule : rules) {
            rule.check(design, findings);
        }
    }
}
