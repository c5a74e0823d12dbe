package org.pitchline.calc.search;

import org.pitchline.calc.input.GearInput;

/**
 * How a gear and a motor meet a {@link DriverLoad}. The full calculation finds nothing better.
 *
 * @param torque the higher utilisation of the peak and the rated torque
 * @param speed the utilisation of the top speed
 * @param warns whether the inertia or the holding torque is too much
 */
record MotorFit(GearInput gear, double torque, double speed, boolean warns, boolean lacksFigure) {
    /** A bound may be off by the noise of arithmetic, so the calculation decides cases this near a limit. */
    static final double NOISE = 1 + 1e-9;

    /** Of a motor that is asked more than is of interest. */
    static final MotorFit HOPELESS =
            new MotorFit(GearInput.NONE, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false, false);

    double utilization() {
        return Math.max(torque, speed);
    }

    boolean mayPass() {
        return utilization() <= NOISE;
    }

    /** A motor is built to run at its top speed, so only its torque needs a reserve. */
    Grade grade(Ranking ranking) {
        return Grade.BEST
                .with(Shortfall.OPEN_CHECK, hasOpenCheck())
                .with(Shortfall.LOW_RESERVE, ranking.lacksReserve(torque / NOISE));
    }

    /**
     * No worse than either on any count. Which of two gears is better depends on the belt: where that has an open check,
     * one more costs nothing.
     */
    MotorFit bestOf(MotorFit other) {
        if (!mayPass() || !other.mayPass()) {
            return utilization() <= other.utilization() ? this : other;
        }
        return new MotorFit(
                gear,
                Math.min(torque, other.torque),
                Math.min(speed, other.speed),
                hasOpenCheck() && other.hasOpenCheck(),
                false);
    }

    private boolean hasOpenCheck() {
        return warns || lacksFigure;
    }

    /** Those that may pass by their grade, and no gear before a gear; then the one with most in hand. */
    int compare(MotorFit other, Ranking ranking) {
        int order = Boolean.compare(other.mayPass(), mayPass());
        if (order == 0 && mayPass()) {
            order = grade(ranking).compareTo(other.grade(ranking));
            order = order != 0 ? order : Boolean.compare(gear.ratio() != 1, other.gear.ratio() != 1);
        }
        return order != 0 ? order : Double.compare(utilization(), other.utilization());
    }
}
