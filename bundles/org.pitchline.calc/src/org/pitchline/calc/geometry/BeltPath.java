package org.pitchline.calc.geometry;

import java.util.List;

/**
 * The belt's pitch line, followed in the order of the wheels. Span i leaves wheel i; wrap i lies on wheel i.
 *
 * @param sense the sense in which that order runs round the loop
 */
public record BeltPath(List<Span> spans, List<Wrap> wraps, double length, Sense sense) {
    /** The span that arrives at a wheel. */
    public Span spanInto(int wheel) {
        return spans.get((wheel == 0 ? spans.size() : wheel) - 1);
    }

    /** The unit vector across a span, out of the loop. */
    public Point outwards(Span span) {
        return span.direction().left().times(-sense.sign());
    }

    /** By how much the path grows for each mm that a wheel's centre moves in x and in y. */
    public Point growth(int wheel) {
        Span in = spanInto(wheel);
        Span out = spans.get(wheel);
        return (in.gap() ? Point.ORIGIN : in.direction()).minus(out.gap() ? Point.ORIGIN : out.direction());
    }
}
