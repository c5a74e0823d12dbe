package org.pitchline.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.calc.result.FreeSpan;
import org.pitchline.calc.result.Layout;
import org.pitchline.model.units.UnitSystem;

/**
 * The one description of a drive's picture, from which the canvas, the reports and the CAD files are drawn.
 *
 * @param shapes from back to front; none if the drive has no layout yet
 * @param bounds of all shapes
 * @param pixel the mm of the drive that one pixel covers; text, arrows and line widths were sized for it
 */
public record Drawing(List<Shape> shapes, Box bounds, double pixel) {
    /** The size of all text, in pixels. */
    public static final double TEXT_SIZE = 11;

    private static final int FITTING_ROUNDS = 4;

    /** The picture at a given scale, such as a canvas's zoom. Dimensions and shaft loads can be omitted. */
    public static Drawing at(DriveResult result, UnitSystem units, double pixel, Set<Role> omitted) {
        boolean loads = !omitted.contains(Role.SHAFT_LOAD);
        var pen = new Pen(pixel);
        if (result.design().layout().isPresent()) {
            new BeltShapes(result.design(), pen).draw(true);
            new LoadShapes(result.design(), pen).draw(loads);
            new FaultShapes(result, pen).draw();
            if (!omitted.contains(Role.DIMENSION)) {
                new DimensionShapes(result.design(), pen, units).draw();
            }
            new LabelShapes(result.design(), pen, units).draw(loads);
        }
        return pen.finish();
    }

    /** The picture at the largest scale at which it fits an area of so many pixels, with its labels. */
    public static Drawing fitting(DriveResult result, UnitSystem units, double width, double height) {
        return fitting(result, units, width, height, Set.of());
    }

    public static Drawing fitting(
            DriveResult result, UnitSystem units, double width, double height, Set<Role> omitted) {
        return scaled(result, width, height, pixel -> at(result, units, pixel, omitted));
    }

    /** The drive at rest, with the tension to set written at the span on which it is measured. */
    public static Drawing forFitter(
            DriveResult result, UnitSystem units, double width, double height, FreeSpan span, List<String> tension) {
        Design design = result.design();
        return scaled(result, width, height, pixel -> {
            var pen = new Pen(pixel);
            new BeltShapes(design, pen).draw(false);
            new LoadShapes(design, pen).draw(false);
            new LabelShapes(design, pen, units).drawAtRest(span, tension);
            return pen.finish();
        });
    }

    private static Drawing scaled(DriveResult result, double width, double height, DoubleFunction<Drawing> atScale) {
        Box wheels = result.design().layout().map(Drawing::wheelBounds).orElse(new Box(0, 0, 1, 1));
        double pixel = Math.max(wheels.width() / Math.max(20, width - 40), wheels.height() / Math.max(20, height - 40));
        Drawing drawing = atScale.apply(pixel);
        for (int i = 0; i < FITTING_ROUNDS && !drawing.fits(width, height); i++) {
            // Labels and arrows keep their size in pixels, so the wheels are scaled to the room that is left.
            double spareWidth = width - (drawing.bounds.width() - wheels.width()) / pixel - 2;
            double spareHeight = height - (drawing.bounds.height() - wheels.height()) / pixel - 2;
            pixel = Math.max(
                    pixel * 1.02,
                    Math.max(wheels.width() / Math.max(20, spareWidth), wheels.height() / Math.max(20, spareHeight)));
            drawing = atScale.apply(pixel);
        }
        return drawing;
    }

    /** This picture with more shapes in front. */
    public Drawing with(List<Shape> more) {
        List<Shape> all = new ArrayList<>(shapes);
        all.addAll(more);
        Box round = more.stream().map(shape -> shape.bounds().grown(4 * pixel)).reduce(bounds, Box::union);
        return new Drawing(List.copyOf(all), round, pixel);
    }

    /** The box round the wheels' pitch circles. */
    public static Box wheelBounds(Layout layout) {
        return layout.wheels().stream()
                .map(wheel -> Box.around(wheel.center(), wheel.pitchDiameter() / 2, wheel.pitchDiameter() / 2))
                .reduce(Box::union)
                .orElseThrow();
    }

    private boolean fits(double width, double height) {
        return bounds.width() / pixel <= width && bounds.height() / pixel <= height;
    }
}
