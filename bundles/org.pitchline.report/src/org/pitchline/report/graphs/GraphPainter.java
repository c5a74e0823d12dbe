package org.pitchline.report.graphs;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pitchline.calc.geometry.Point;
import org.pitchline.report.fonts.Fonts;

/** Paints a graph with JFreeChart. It needs no display, and may run on any thread. */
public final class GraphPainter {
    private static final int[] ON_LIGHT = {
        0x1F4E79, 0xA85400, 0x1A7F37, 0x8E24AA, 0xC62828, 0x00838F, 0x6D4C41, 0x546E7A
    };
    private static final int[] ON_DARK = {0x7FB8F0, 0xFFB05C, 0x6FD08C, 0xD69BEA, 0xFF8A80, 0x4DD0E1, 0xC8B2A8, 0xB0BEC5
    };
    private static final float[][] DASHES = {{7, 3}, {2, 2}, {9, 3, 2, 3}, {4, 4}, {12, 3}, {6, 2, 2, 2, 2, 2}, {1, 4}};
    private static final Font FONT = font();

    private final Graph graph;
    private final Colors colors;
    private final JFreeChart chart;

    /** The colours of the background and the text, as 0xRRGGBB. */
    public record Colors(int background, int foreground) {
        public static final Colors PAPER = new Colors(0xFFFFFF, 0x1B1F23);

        boolean isDark() {
            return (background >> 8 & 0xFF) < 128;
        }
    }

    /**
     * A painted graph.
     *
     * @param points for each curve, where its points lie, in unscaled pixels from the top left
     */
    public record Picture(BufferedImage image, List<List<Point>> points) {}

    public GraphPainter(Graph graph, Colors colors) {
        this.graph = graph;
        this.colors = colors;
        var data = new XYSeriesCollection();
        var renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
        for (Graph.Curve curve : graph.curves()) {
            style(renderer, data.getSeriesCount(), curve.style());
            data.addSeries(series(curve, data.getSeriesCount()));
        }
        renderer.setLegendItemLabelGenerator(
                (dataset, index) -> graph.curves().get(index).name());
        var plot = new XYPlot(data, axis(graph.x()), axis(graph.y()), renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(blend(0.15));
        plot.setRangeGridlinePaint(blend(0.15));
        plot.setDomainGridlineStroke(new BasicStroke(0.6f));
        plot.setRangeGridlineStroke(new BasicStroke(0.6f));
        plot.setInsets(new RectangleInsets(6, 2, 2, 18));
        chart = new JFreeChart(
                graph.title(), FONT.deriveFont(12f), plot, graph.curves().size() > 1);
        chart.setBackgroundPaint(new Color(colors.background()));
        chart.getTitle().setPaint(new Color(colors.foreground()));
        if (chart.getLegend() != null) {
            chart.getLegend().setItemFont(FONT);
            chart.getLegend().setItemPaint(new Color(colors.foreground()));
            chart.getLegend().setBackgroundPaint(null);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
        }
    }

    /** Paints on any surface; on a vector one, as vectors. */
    public void paint(Graphics2D surface, double width, double height) {
        chart.draw(surface, new Rectangle2D.Double(0, 0, width, height));
    }

    /** An image of type INT_RGB, {@code scale} times as large as the size given, for a high-resolution screen. */
    public Picture picture(int width, int height, double scale) {
        var image = new BufferedImage(
                Math.max(1, (int) Math.round(width * scale)),
                Math.max(1, (int) Math.round(height * scale)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D surface = image.createGraphics();
        var info = new ChartRenderingInfo(null);
        try {
            surface.scale(scale, scale);
            chart.draw(surface, new Rectangle2D.Double(0, 0, width, height), info);
        } finally {
            surface.dispose();
        }
        XYPlot plot = chart.getXYPlot();
        Rectangle2D area = info.getPlotInfo().getDataArea();
        return new Picture(
                image,
                graph.curves().stream()
                        .map(curve -> curve.points().stream()
                                .map(point -> new Point(
                                        plot.getDomainAxis().valueToJava2D(point.x(), area, plot.getDomainAxisEdge()),
                                        plot.getRangeAxis().valueToJava2D(point.y(), area, plot.getRangeAxisEdge())))
                                .toList())
                        .toList());
    }

    private XYSeries series(Graph.Curve curve, int key) {
        var series = new XYSeries(key, false);
        for (Point point : curve.points()) {
            if ((point.x() > 0 || !graph.x().logarithmic())
                    && (point.y() > 0 || !graph.y().logarithmic())) {
                series.add(point.x(), point.y(), false);
            }
        }
        return series;
    }

    private void style(XYLineAndShapeRenderer renderer, int index, Graph.Style style) {
        boolean line = style == Graph.Style.LINE || style == Graph.Style.BOLD_LINE;
        renderer.setSeriesLinesVisible(index, line);
        renderer.setSeriesShapesVisible(index, !line);
        renderer.setSeriesShapesFilled(index, style != Graph.Style.FAINT_MARKS);
        renderer.setSeriesShape(index, DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[index % 5]);
        int[] palette = colors.isDark() ? ON_DARK : ON_LIGHT;
        renderer.setSeriesPaint(
                index, style == Graph.Style.FAINT_MARKS ? blend(0.5) : new Color(palette[index % palette.length]));
        renderer.setSeriesStroke(
                index,
                style == Graph.Style.BOLD_LINE
                        ? new BasicStroke(2.2f)
                        : new BasicStroke(
                                1.2f,
                                BasicStroke.CAP_BUTT,
                                BasicStroke.JOIN_ROUND,
                                1,
                                DASHES[index % DASHES.length],
                                0));
    }

    private ValueAxis axis(Graph.Axis given) {
        var digits = new DecimalFormat("0.#####", DecimalFormatSymbols.getInstance(Locale.ROOT));
        ValueAxis axis;
        if (given.logarithmic()) {
            var logarithmic = new LogAxis(given.label());
            logarithmic.setNumberFormatOverride(digits);
            logarithmic.setTickUnit(new NumberTickUnit(1, digits));
            axis = logarithmic;
        } else {
            var linear = new NumberAxis(given.label());
            linear.setNumberFormatOverride(digits);
            // Without this a load case at rest would sit half hidden on the axis.
            linear.setAutoRangeStickyZero(false);
            linear.setLowerMargin(0.02);
            axis = linear;
        }
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT);
        axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
        axis.setLabelPaint(new Color(colors.foreground()));
        axis.setTickLabelPaint(new Color(colors.foreground()));
        axis.setAxisLinePaint(blend(0.5));
        axis.setTickMarkPaint(blend(0.5));
        return axis;
    }

    /** A colour between the background, at 0, and the text, at 1. */
    private Color blend(double share) {
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            rgb |= (int) Math.round((colors.background() >> shift & 0xFF) * (1 - share)
                            + (colors.foreground() >> shift & 0xFF) * share)
                    << shift;
        }
        return new Color(rgb);
    }

    private static Font font() {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(Fonts.bytes(false)))
                    .deriveFont(10f);
        } catch (IOException | FontFormatException e) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 10);
        }
    }
}
