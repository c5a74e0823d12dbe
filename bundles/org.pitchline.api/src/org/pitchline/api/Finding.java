package org.pitchline.api;

/** What a rule has to say about a drive. */
public interface Finding {
    /** The rule's id, such as {@code tooth-shear}. It never changes. */
    String rule();

    Severity severity();

    /** A sentence in English, with metric units. */
    String message();
}
