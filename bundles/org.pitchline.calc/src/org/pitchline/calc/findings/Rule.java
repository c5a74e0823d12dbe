package org.pitchline.calc.findings;

import org.pitchline.calc.result.Design;

/** Judges one aspect of a drive. A rule keeps no state, and copes with any part of the design being empty. */
@FunctionalInterface
public interface Rule {
    void check(Design design, Findings findings);
}
