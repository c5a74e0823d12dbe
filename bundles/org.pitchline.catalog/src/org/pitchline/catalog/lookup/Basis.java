package org.pitchline.catalog.lookup;

/** How far a catalogue figure can be trusted. */
public enum Basis {
    PRINTED("as printed"),
    REALIGNED("moved to its right column"),
    INTERPOLATED("interpolated"),
    LOWER_OF_TWO("the lower of two sources"),
    OTHER_SOURCE("from another public source"),
    ESTIMATE("estimate"),
    USER("entered by the user");

    private final String label;

    Basis(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
