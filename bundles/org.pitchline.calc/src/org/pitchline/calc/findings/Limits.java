package org.pitchline.calc.findings;

/** The one comparison of a value with its limit, so that choosing a belt and checking it always agree. */
public final class Limits {
    private Limits() {}

    /** Whether a value is at most its limit, allowing for nothing but the rounding of arithmetic. */
    public static boolean isAtMost(double value, double limit) {
        return value <= limit + Math.abs(limit) * 1e-12;
    }
}
