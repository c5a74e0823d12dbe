package org.pitchline.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.calc.geometry.Point;

/** Collects shapes, and finds free places for labels among them. */
final class Pen {
    private static final double ARROW_HEAD = 8;
    private static final double LINE_HEIGHT = 1.25;

    private final double pixel;
    private final List<Shape> shapes = new ArrayList<>();

    Pen(double pixel) {
        this.pixel = pixel;
    }

    /** Converts pixels to mm. */
    double pixels(double count) {
        return count * pixel;
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    void line(Role role, Point from, Point to) {
        add(new Shape.Line(role, from, to));
    }

    /** An arrowhead whose tip lies on a point, and which points along a unit vector. */
    void head(Role role, Point tip, Point along) {
        Point base = tip.minus(along.times(pixels(ARROW_HEAD)));
        Point across = along.left().times(pixels(ARROW_HEAD / 3));
        add(new Shape.Solid(role, List.of(tip, base.plus(across), base.minus(across))));
    }

    /** A filled bar along a unit vector. */
    void bar(Role role, Point center, Point along, double length, double thickness) {
        Point half = along.times(length / 2);
        Point across = along.left().times(thickness / 2);
        add(new Shape.Solid(
                role,
                List.of(
                        center.plus(half).plus(across),
                        center.minus(half).plus(across),
                        center.minus(half).minus(across),
                        center.plus(half).minus(across))));
    }

    /**
     * Puts lines of text beside a point, in the first direction that is free.
     *
     * @param gap from the point to the text's edge, in mm
     * @param needed whether to place it even if nothing is free, where it covers least
     * @return whether it was placed
     */
    boolean label(Role role, List<String> lines, Point anchor, double gap, List<Point> directions, boolean needed) {
        double size = pixels(Drawing.TEXT_SIZE);
        double halfWidth =
                lines.stream().mapToInt(String::length).max().orElse(0) * size * Shape.Text.CHARACTER_WIDTH / 2;
        double halfHeight = lines.size() * size * LINE_HEIGHT / 2;
        Box best = null;
        int least = Integer.MAX_VALUE;
        for (int ring = 0; ring < (needed ? 3 : 1) && least > 0; ring++) {
            for (int i = 0; i < directions.size() && least > 0; i++) {
                Point way = directions.get(i);
                double reach = gap + pixels(14 * ring) + Math.abs(way.x()) * halfWidth + Math.abs(way.y()) * halfHeight;
                Box box = Box.around(anchor.plus(way.times(reach)), halfWidth, halfHeight);
                int covered = covered(box);
                if (covered < least) {
                    least = covered;
                    best = box;
                }
            }
        }
        if (best == null || least > 0 && !needed) {
            return false;
        }
        if (needed) {
            leader(role, anchor, gap, best);
        }
        for (int i = 0; i < lines.size(); i++) {
            add(new Shape.Text(
                    role,
                    new Point(best.center().x(), best.top() - (i + 0.5) * size * LINE_HEIGHT),
                    lines.get(i),
                    size));
        }
        return true;
    }

    Drawing finish() {
        Box bounds = shapes.stream().map(Shape::bounds).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
        return new Drawing(List.copyOf(shapes), bounds.grown(pixels(4)), pixel);
    }

    /** A label that was crowded away from its anchor could be read as a neighbour's, so a line leads to it. */
    private void leader(Role role, Point anchor, double gap, Box label) {
        var nearest = new Point(
                Math.max(label.left(), Math.min(label.right(), anchor.x())),
                Math.max(label.bottom(), Math.min(label.top(), anchor.y())));
        Point way = nearest.minus(anchor);
        if (way.length() > gap + pixels(12)) {
            line(role, anchor.plus(way.unit().times(Math.max(0, gap - pixels(4)))), nearest);
        }
    }

    /** How badly a label would hide what is there: other text most, thin extension lines least. */
    private int covered(Box box) {
        int covered = 0;
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Line line) {
                covered += box.isCrossedBy(line) ? (line.role() == Role.DIMENSION ? 1 : 4) : 0;
            } else if (shape instanceof Shape.Ring ring) {
                covered += box.touches(ring.center(), ring.radius()) ? 3 : 0;
            } else if (shape instanceof Shape.Text) {
                // Numbers side by side need a gap, or they read as one.
                covered += Box.around(box.center(), box.width() / 2 + pixels(6), box.height() / 2)
                                .overlaps(shape.bounds())
                        ? 20
                        : 0;
            } else if (shape instanceof Shape.Solid) {
                covered += box.overlaps(shape.bounds()) ? 4 : 0;
            }
        }
        return covered;
    }
}
