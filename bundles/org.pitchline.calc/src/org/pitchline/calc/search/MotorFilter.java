package org.pitchline.calc.search;

/** Tells a {@link SizeSearch} which candidates a motor makes it pointless to calculate. By default, none. */
interface MotorFilter {
    MotorFilter NONE = new MotorFilter() {};

    /** Whether a design on these wheels, of this grade at best, can be of use. */
    default boolean mayUse(WheelSet set, Grade grade) {
        return true;
    }

    /** The same for a run of lengths, with the scores that none of them can better. */
    default boolean mayUse(WheelSet set, BeltSize size, LengthRun run, Grade grade, Scores scores) {
        return true;
    }

    /** Whether every design of the run has an open check. */
    default boolean mustHaveOpenCheck(WheelSet set, BeltSize size, LengthRun run) {
        return false;
    }

    /** Is told of each design that passes, as soon as it is calculated. */
    default void found(WheelSet set, Proposal design) {}
}
