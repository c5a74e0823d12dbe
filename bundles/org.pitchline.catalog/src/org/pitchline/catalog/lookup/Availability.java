package org.pitchline.catalog.lookup;

/** Whether a belt or a pulley can be had, from the easiest to get to the hardest. */
public enum Availability {
    /** A belt in a maker's list, or a pulley that the trade stocks. */
    LISTED("listed"),
    /** An open belt, which comes from the roll. */
    CUT_TO_LENGTH("cut to length"),
    MADE_TO_ORDER("made to order"),
    /** The catalogue has nothing to judge it by. */
    UNKNOWN("not known"),
    /** The maker must be asked whether it can be made. */
    ON_REQUEST("on request"),
    NOT_MADE("not made");

    private final String label;

    Availability(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether it can be ordered as it stands in a catalogue. */
    public boolean isListed() {
        return this == LISTED || this == CUT_TO_LENGTH;
    }
}
