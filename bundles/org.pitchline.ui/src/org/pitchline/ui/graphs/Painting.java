package org.pitchline.ui.graphs;

import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.pitchline.report.graphs.Graph;
import org.pitchline.report.graphs.GraphPainter;

/** A painted graph, and where its points lie. It holds no SWT resource, so any thread can make it. */
record Painting(Request request, ImageData pixels, Map<Chart.Spot, Point> places) {

    /** All that a picture depends on. The size is in points, and {@code scale} is the pixels to a point. */
    record Request(Graph graph, int width, int height, double scale, RGB background, RGB foreground) {}

    static Painting of(Request request) {
        var colors = new GraphPainter.Colors(packed(request.background()), packed(request.foreground()));
        GraphPainter.Picture picture =
                new GraphPainter(request.graph(), colors).picture(request.width(), request.height(), request.scale());
        Map<Chart.Spot, Point> places = new LinkedHashMap<>();
        for (int curve = 0; curve < picture.points().size(); curve++) {
            var points = picture.points().get(curve);
            for (int i = 0; i < points.size(); i++) {
                double x = points.get(i).x();
                double y = points.get(i).y();
                if (x >= 0 && x <= request.width() && y >= 0 && y <= request.height()) {
                    places.put(new Chart.Spot(curve, i), new Point((int) Math.round(x), (int) Math.round(y)));
                }
            }
        }
        return new Painting(request, pixels(picture.image()), places);
    }

    Optional<Point> locationOf(Chart.Spot spot) {
        return Optional.ofNullable(places.get(spot));
    }

    /** The nearest point within reach, among the marks or among the lines' points. */
    Optional<Chart.Spot> nearest(int x, int y, int reach, boolean marks) {
        ToDoubleFunction<Chart.Spot> distance = spot -> Math.hypot(places.get(spot).x - x, places.get(spot).y - y);
        return places.keySet().stream()
                .filter(spot -> isMark(spot) == marks && distance.applyAsDouble(spot) <= reach)
                .min(Comparator.comparingDouble(distance));
    }

    private boolean isMark(Chart.Spot spot) {
        Graph.Style style = request.graph().curves().get(spot.curve()).style();
        return style == Graph.Style.MARKS || style == Graph.Style.FAINT_MARKS;
    }

    private static int packed(RGB color) {
        return color.red << 16 | color.green << 8 | color.blue;
    }

    private static ImageData pixels(BufferedImage image) {
        int width = image.getWidth();
        var pixels = new ImageData(width, image.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        var row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getDataElements(0, y, width, 1, row);
            pixels.setPixels(0, y, width, row, 0);
        }
        return pixels;
    }
}
