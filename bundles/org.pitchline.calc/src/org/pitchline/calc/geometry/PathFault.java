package org.pitchline.calc.geometry;

/** Why no belt can run as laid out. Wheels and spans are named by index. */
public sealed interface PathFault {
    /** Two wheels' pitch circles overlap; {@code needed} is the least distance of their centres. */
    record Overlap(int first, int second, double distance, double needed) implements PathFault {}

    /** A span runs through a wheel. */
    record SpanThroughWheel(int span, int wheel) implements PathFault {}

    /** Two spans cross at a point. */
    record SpansCross(int first, int second, Point at) implements PathFault {}

    /** The belt passes a wheel without touching it. */
    record Untouched(int wheel) implements PathFault {}

    /** The belt would have to run with the wrong face to its wheels. */
    record InsideOut() implements PathFault {}

    /** The belt is shorter than the shortest path that the wheels allow. */
    record TooShort(double length, double shortest) implements PathFault {}

    /** The belt is longer than the longest path that the wheels allow. */
    record TooLong(double length, double longest) implements PathFault {}
}
