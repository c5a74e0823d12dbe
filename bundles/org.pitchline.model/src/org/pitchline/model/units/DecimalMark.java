package org.pitchline.model.units;

/**
 * What is known of the writer's decimal mark. Both are always read; this only settles numbers such as 1,500 and 1.500,
 * in which the mark could also group thousands.
 */
public enum DecimalMark {
    /** 1.500 is 1.5, and 1,500 is refused. */
    POINT,
    /** 1,500 is 1.5, and 1.500 is refused. */
    COMMA,
    /** Both are refused. */
    UNKNOWN
}
