package org.pitchline.catalog.lookup;

/** The family of a tooth profile. */
public enum ProfileSeries {
    AT,
    T,
    INCH,
    OTHER
}
