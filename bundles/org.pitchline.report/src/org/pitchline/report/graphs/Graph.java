package org.pitchline.report.graphs;

import java.util.List;
import org.pitchline.calc.geometry.Point;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.UnitSystem;

/** A graph as data, with its values already in the units of its axes. */
public record Graph(String title, Axis x, Axis y, List<Curve> curves) {
    /** An axis; its label names the unit. A logarithmic one leaves out values of 0. */
    public record Axis(String label, boolean logarithmic) {
        static Axis of(String name, Dimension dimension, UnitSystem units, boolean logarithmic) {
            return new Axis(name + " (" + units.symbol(dimension) + ")", logarithmic);
        }

        static Axis ofSpeed(UnitSystem units, boolean logarithmic) {
            return of("Speed", Dimension.ROTATIONAL_SPEED, units, logarithmic);
        }
    }

    /** A named run of points. */
    public record Curve(String name, Style style, List<Point> points) {}

    /** How a curve is drawn. Curves of one style differ in their dashes or marks, as well as in colour. */
    public enum Style {
        LINE,
        BOLD_LINE,
        MARKS,
        FAINT_MARKS
    }
}
