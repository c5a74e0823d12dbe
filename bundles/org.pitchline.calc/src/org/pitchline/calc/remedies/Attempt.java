package org.pitchline.calc.remedies;

/** A change that might mend a finding. */
@FunctionalInterface
interface Attempt {
    void makeIn(Trial trial);
}
