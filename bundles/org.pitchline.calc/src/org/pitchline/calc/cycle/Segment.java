package org.pitchline.calc.cycle;

/**
 * A time in which the acceleration is constant, or changes evenly. Figures are in s, m/s and m/s², in the direction of travel.
 *
 * @param velocity at its start
 */
public record Segment(double duration, double velocity, double startAcceleration, double endAcceleration) {
    public static Segment steady(double duration, double velocity) {
        return new Segment(duration, velocity, 0, 0);
    }

    /** The acceleration at a share of the duration, from 0 to 1. */
    public double accelerationAt(double part) {
        return startAcceleration + part * (endAcceleration - startAcceleration);
    }

    public double velocityAt(double part) {
        return Math.max(0, velocity + part * duration * accelerationAt(part / 2));
    }

    /** In m. */
    public double distanceAt(double part) {
        double time = part * duration;
        return time * (velocity + time * accelerationAt(part / 3) / 2);
    }

    public boolean isAtRest() {
        return velocity == 0 && startAcceleration == 0 && endAcceleration == 0;
    }
}
