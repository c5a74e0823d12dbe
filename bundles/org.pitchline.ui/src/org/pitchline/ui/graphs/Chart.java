package org.pitchline.ui.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchline.model.units.Dimension;
import org.pitchline.report.graphs.Graph;
import org.pitchline.ui.theme.Palette;

/** Shows a graph in the theme's colours. The pointer reads values off it, and can pick its marks. */
public final class Chart extends Canvas {
    private static final int LEAST_SIZE = 80;
    private static final int REACH = 12;
    private static final int RING = 8;

    private final BackgroundPainter painter = new BackgroundPainter(this, this::painted);
    private final List<Consumer<Spot>> pickers = new ArrayList<>();
    private Optional<Graph> graph = Optional.empty();
    private Optional<Spot> picked = Optional.empty();
    private Optional<Spot> hovered = Optional.empty();
    private Function<Spot, String> describer = this::values;
    private Painting painting;
    private Image image;

    /** A point of a graph, by the index of its curve and its index in that. */
    public record Spot(int curve, int point) {}

    public Chart(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(parent.getBackground());
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> redraw());
        addListener(SWT.MouseMove, event -> hover(nearest(event.x, event.y, false)));
        addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        addListener(SWT.MouseDown, event -> nearest(event.x, event.y, true).ifPresent(this::pick));
        addListener(SWT.Dispose, event -> disposeImage());
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = graph.map(Graph::title).orElse(Messages.noGraph)));
    }

    /** The last picture stays until the new one is painted. */
    public void show(Optional<Graph> newGraph) {
        if (!graph.equals(newGraph)) {
            graph = newGraph;
            picked = Optional.empty();
            hover(Optional.empty());
            redraw();
        }
    }

    public Optional<Graph> graph() {
        return graph;
    }

    /** Adds a listener for clicks on a mark. */
    public void onPick(Consumer<Spot> picker) {
        pickers.add(picker);
    }

    /** Gives the points tooltips other than their values. */
    public void describeWith(Function<Spot, String> newDescriber) {
        describer = newDescriber;
    }

    /** Draws a ring round a point, without notifying the listeners. */
    public void highlight(Optional<Spot> spot) {
        picked = spot;
        redraw();
    }

    public Optional<Spot> highlighted() {
        return picked;
    }

    /** Whether the picture is that of the present graph, size and theme. If not, this call starts painting it. */
    public boolean isPainted() {
        Optional<Painting.Request> wanted = wanted();
        if (wanted.isEmpty() || painting != null && painting.request().equals(wanted.get())) {
            return true;
        }
        painter.paint(wanted.get());
        return false;
    }

    /** Where a point lies in this widget; empty until it is painted, and for one that the axes leave out. */
    public Optional<Point> locationOf(Spot spot) {
        return wanted().isPresent() && isPainted() ? painting.locationOf(spot) : Optional.empty();
    }

    private Optional<Painting.Request> wanted() {
        Rectangle area = getClientArea();
        Palette palette = Palette.of(this);
        return graph.filter(any -> Math.min(area.width, area.height) >= LEAST_SIZE)
                .map(shown -> new Painting.Request(
                        shown,
                        area.width,
                        area.height,
                        Math.max(100, getMonitor().getZoom()) / 100.0,
                        palette.background().getRGB(),
                        palette.text().getRGB()));
    }

    private void painted(Painting done) {
        disposeImage();
        painting = done;
        image = new Image(getDisplay(), done.pixels());
        redraw();
    }

    private void paint(GC gc) {
        Palette palette = Palette.of(this);
        if (wanted().isEmpty()) {
            return;
        }
        if (!isPainted() && image == null) {
            gc.setForeground(palette.mutedText());
            gc.drawText(Messages.drawing, REACH, REACH, true);
            return;
        }
        gc.setAntialias(SWT.ON);
        gc.drawImage(
                image,
                0,
                0,
                painting.pixels().width,
                painting.pixels().height,
                0,
                0,
                painting.request().width(),
                painting.request().height());
        ring(gc, hovered, palette.mutedText(), 1);
        ring(gc, picked, palette.text(), 2);
    }

    private void ring(GC gc, Optional<Spot> spot, Color color, int width) {
        spot.flatMap(this::locationOf).ifPresent(at -> {
            gc.setForeground(color);
            gc.setLineWidth(width);
            gc.drawOval(at.x - RING, at.y - RING, 2 * RING, 2 * RING);
        });
    }

    /** A mark wins over the line that it lies on. */
    private Optional<Spot> nearest(int x, int y, boolean marksOnly) {
        if (wanted().isEmpty() || !isPainted()) {
            return Optional.empty();
        }
        return painting.nearest(x, y, REACH, true)
                .or(() -> marksOnly ? Optional.empty() : painting.nearest(x, y, REACH, false));
    }

    private void hover(Optional<Spot> spot) {
        if (!hovered.equals(spot)) {
            hovered = spot;
            setToolTipText(
                    spot.map(describer).map(text -> text.replace("&", "&&")).orElse(null));
            redraw();
        }
    }

    private void pick(Spot spot) {
        if (!pickers.isEmpty()) {
            highlight(Optional.of(spot));
            pickers.forEach(picker -> picker.accept(spot));
        }
    }

    private String values(Spot spot) {
        Graph shown = graph.orElseThrow();
        Graph.Curve curve = shown.curves().get(spot.curve());
        var point = curve.points().get(spot.point());
        return NLS.bind(Messages.values, new Object[] {
            curve.name(),
            shown.x().label(),
            Dimension.NUMBER.of(point.x()),
            shown.y().label(),
            Dimension.NUMBER.of(point.y())
        });
    }

    private void disposeImage() {
        if (image != null) {
            image.dispose();
        }
    }
}
