package org.pitchline.model.units;

/** Rounds figures that were calculated and are to be stored or shown. */
public final class Rounding {
    private static final double[] SCALES = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    private Rounding() {}

    /** To at most nine decimals, and never −0. */
    public static double toDecimals(double value, int decimals) {
        return Math.rint(value * SCALES[decimals]) / SCALES[decimals] + 0.0;
    }

    /** Without the noise of binary fractions: 3 × 5.08 is 15.24. Six decimals are finer than any belt. */
    public static double clean(double value) {
        return toDecimals(value, 6);
    }
}
