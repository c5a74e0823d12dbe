package org.pitchline.calc.geometry;

/**
 * The straight run of the pitch line from one wheel to the next in the list, in mm.
 *
 * @param direction the unit vector from start to end
 * @param gap true between an omega drive's two clamps, where there is no belt; its length is 0
 */
public record Span(int from, int to, Point start, Point end, Point direction, double length, boolean gap) {
    public Point middle() {
        return start.plus(end).times(0.5);
    }
}
