package org.pitchline.calc.order;

/**
 * A line of a drive's parts list.
 *
 * @param usedFor the name of the wheel, or "belt"
 * @param code what to order; equal parts have equal codes
 */
public record OrderLine(Kind kind, String usedFor, String code, int quantity) {
    /** What sort of part it is. */
    public enum Kind {
        BELT,
        PULLEY,
        IDLER,
        CLAMP
    }
}
