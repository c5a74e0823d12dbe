package org.pitchline.report.drawing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pitchline.calc.geometry.BeltPath;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.geometry.Span;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.LinearAxis;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Rounding;
import org.pitchline.model.units.UnitSystem;

/** The dimensions: the centre distance of two wheels, the coordinates of more, and a carriage's stroke. */
final class DimensionShapes {
    /** In pixels, from the wheels to a dimension line. */
    private static final double CLEARANCE = 34;

    private final Design design;
    private final Layout layout;
    private final Pen pen;
    private final UnitSystem units;

    DimensionShapes(Design design, Pen pen, UnitSystem units) {
        this.design = design;
        this.pen = pen;
        this.units = units;
        layout = design.layout().orElseThrow();
    }

    void draw() {
        Point away = design.axis().map(this::stroke).orElse(new Point(0, 1));
        if (layout.wheels().size() == 2) {
            centerDistance(away);
        } else {
            coordinates();
        }
    }

    /** Draws the centre distance on the side away from {@code taken}. */
    private void centerDistance(Point taken) {
        PlacedWheel first = layout.wheels().get(0);
        PlacedWheel second = layout.wheels().get(1);
        Point between = second.center().minus(first.center());
        Point side = between.unit().left();
        side = side.dot(taken) > 0 ? side.times(-1) : side;
        double offset = Math.max(first.pitchDiameter(), second.pitchDiameter()) / 2 + pen.pixels(CLEARANCE - 10);
        if (between.length() > 0) {
            aligned(first.center(), second.center(), side, offset, units.format(Dimension.LENGTH.of(between.length())));
        }
    }

    /** Draws the stroke, and returns the side that it was drawn on. */
    private Point stroke(LinearAxis axis) {
        BeltPath path = layout.path().orElseThrow();
        Span span = path.spans().get(axis.span());
        Point outwards = path.outwards(span);
        if (axis.stroke() > 0 && !span.gap()) {
            Point middle = span.middle();
            Point half = span.direction().times(axis.stroke() / 2);
            aligned(
                    middle.minus(half),
                    middle.plus(half),
                    outwards,
                    pen.pixels(16),
                    "stroke " + units.format(Dimension.LENGTH.of(axis.stroke())));
        }
        return outwards;
    }

    private void aligned(Point from, Point to, Point side, double offset, String text) {
        Point along = to.minus(from).unit();
        Point start = from.plus(side.times(offset));
        Point end = to.plus(side.times(offset));
        pen.line(Role.DIMENSION, from, start.plus(side.times(pen.pixels(4))));
        pen.line(Role.DIMENSION, to, end.plus(side.times(pen.pixels(4))));
        pen.line(Role.DIMENSION, start, end);
        pen.head(Role.DIMENSION, start, along.times(-1));
        pen.head(Role.DIMENSION, end, along);
        pen.label(Role.LABEL, List.of(text), start.plus(end).times(0.5), pen.pixels(2), List.of(side), true);
    }

    /** Ordinates along the bottom and the left, so that no line runs through the picture. */
    private void coordinates() {
        Box wheels = Drawing.wheelBounds(layout);
        Box frame = wheels.grown(pen.pixels(CLEARANCE + 8));
        double left = wheels.left() - pen.pixels(CLEARANCE + 46);
        Set<String> across = new HashSet<>();
        Set<String> up = new HashSet<>();
        pen.line(Role.DIMENSION, new Point(wheels.left(), frame.bottom()), new Point(wheels.right(), frame.bottom()));
        pen.line(Role.DIMENSION, new Point(left, wheels.bottom()), new Point(left, wheels.top()));
        for (PlacedWheel wheel : layout.wheels()) {
            ordinate(
                    new Point(wheel.center().x(), frame.bottom()),
                    new Point(0, -1),
                    wheel.center().x(),
                    across);
            ordinate(
                    new Point(left, wheel.center().y()),
                    new Point(-1, 0),
                    wheel.center().y(),
                    up);
        }
        pen.label(
                Role.DIMENSION,
                List.of(units.symbol(Dimension.LENGTH)),
                new Point(left, frame.bottom()),
                0,
                List.of(new Point(0, -1)),
                false);
    }

    private void ordinate(Point at, Point outwards, double value, Set<String> drawn) {
        String text = units.number(Dimension.LENGTH.of(Rounding.toDecimals(value, 2)));
        if (drawn.add(text)) {
            pen.line(Role.DIMENSION, at.minus(outwards.times(pen.pixels(6))), at.plus(outwards.times(pen.pixels(3))));
            if (!pen.label(Role.LABEL, List.of(text), at, pen.pixels(5), List.of(outwards), false)
                    && outwards.x() == 0) {
                pen.label(Role.LABEL, List.of(text), at, pen.pixels(19), List.of(outwards), false);
            }
        }
    }
}
