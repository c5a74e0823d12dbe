package org.pitchline.calc.geometry;

/**
 * The arc of the pitch line on a wheel. It starts where the span before it ends, and sweeps {@code angle} degrees in
 * {@code sense} to the start of the next.
 */
public record Wrap(double angle, Sense sense, double length) {}
