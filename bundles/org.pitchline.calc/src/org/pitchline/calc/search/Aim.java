package org.pitchline.calc.search;

/** What a search ranks by. */
public enum Aim {
    /** The smallest box round the pulleys and the belts. */
    COMPACT("compact"),
    /** The narrowest belt. */
    NARROW("narrow"),
    /** The least mass of belts and pulleys. */
    LIGHT("light"),
    /** The most to spare in the worst of tooth shear, tensile load and span tension. */
    RESERVE("most reserve"),
    /** The stiffest belt. */
    STIFF("stiffest");

    private final String label;

    Aim(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Lower is better. */
    public double cost(Merits merits) {
        return switch (this) {
            case COMPACT -> merits.volume();
            case NARROW -> merits.width();
            case LIGHT -> merits.mass();
            case RESERVE -> merits.utilization();
            case STIFF -> -merits.stiffness();
        };
    }
}
