package org.pitchline.report.drawing;

import java.util.List;
import org.pitchline.calc.geometry.Point;

/** A piece of the picture. Coordinates are the drive's: mm, with y upwards. */
public sealed interface Shape {
    Role role();

    Box bounds();

    /** Its layer in CAD. A span's text goes with the labels, so that the pitch line's layer holds only the belt. */
    default String layer() {
        return this instanceof Text && role().layer().equals(Role.PITCH_LINE.layer())
                ? Role.LABEL.layer()
                : role().layer();
    }

    /** A straight line. */
    record Line(Role role, Point from, Point to) implements Shape {
        @Override
        public Box bounds() {
            return Box.around(from, 0, 0).union(Box.around(to, 0, 0));
        }
    }

    /** A whole circle. An outside circle is a wheel's body, and may be shaded. */
    record Ring(Role role, Point center, double radius) implements Shape {
        @Override
        public Box bounds() {
            return Box.around(center, radius, radius);
        }
    }

    /** An arc that sweeps counterclockwise from {@code start}; both are in degrees, and the sweep is positive. */
    record Arc(Role role, Point center, double radius, double start, double sweep) implements Shape {
        public Point at(double degrees) {
            return center.plus(Point.at(Math.toRadians(degrees)).times(radius));
        }

        @Override
        public Box bounds() {
            return Box.around(center, radius, radius);
        }
    }

    /** A filled polygon, such as an arrow's head. */
    record Solid(Role role, List<Point> corners) implements Shape {
        @Override
        public Box bounds() {
            return corners.stream()
                    .map(corner -> Box.around(corner, 0, 0))
                    .reduce(Box::union)
                    .orElseThrow();
        }
    }

    /** One upright line of text, centred on a point; {@code size} is the font's, in mm of the drive. */
    record Text(Role role, Point center, String text, double size) implements Shape {
        /** A generous mean width of a character, as a share of the font's size. */
        static final double CHARACTER_WIDTH = 0.6;

        @Override
        public Box bounds() {
            return Box.around(center, text.length() * size * CHARACTER_WIDTH / 2, size * 0.6);
        }
    }
}
