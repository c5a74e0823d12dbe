package org.pitchline.ui.canvas;

import org.pitchline.calc.geometry.Point;
import org.pitchline.model.units.UnitSystem;

/**
 * Maps the plane of a drive, in mm with y upwards, to a canvas.
 *
 * @param scale pixels to a mm
 * @param origin where the drive's origin lies on the canvas
 */
record Viewport(double scale, Point origin) {
    private static final double LEAST_SCALE = 1e-5;
    private static final double MOST_SCALE = 200;
    private static final int LEAST_GRID_PIXELS = 8;
    private static final double INCH = 25.4;

    /** With a point of the drive in the middle of a canvas. */
    static Viewport centered(Point middle, double scale, int width, int height) {
        return new Viewport(scale, new Point(width / 2.0 - middle.x() * scale, height / 2.0 + middle.y() * scale));
    }

    Point toCanvas(Point point) {
        return new Point(origin.x() + point.x() * scale, origin.y() - point.y() * scale);
    }

    Point toDrive(Point pixel) {
        return new Point((pixel.x() - origin.x()) / scale, (origin.y() - pixel.y()) / scale);
    }

    Viewport panned(Point pixels) {
        return new Viewport(scale, origin.plus(pixels));
    }

    /** Zooms about a pixel, so that the point under it stays in place. */
    Viewport zoomed(double factor, Point pixel) {
        double next = limited(scale * factor);
        return new Viewport(next, pixel.plus(origin.minus(pixel).times(next / scale)));
    }

    /** In mm: the finest round step, in the units shown, that is not too fine to see. */
    double gridStep(UnitSystem units) {
        double unit = units == UnitSystem.US ? INCH : 1;
        double least = LEAST_GRID_PIXELS / scale / unit;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double factor = least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10;
        return factor * decade * unit;
    }

    private static double limited(double scale) {
        return Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale));
    }
}
