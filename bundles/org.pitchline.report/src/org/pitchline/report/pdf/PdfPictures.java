package org.pitchline.report.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.FontMapper;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pitchline.calc.geometry.Point;
import org.pitchline.report.document.Block;
import org.pitchline.report.drawing.Box;
import org.pitchline.report.drawing.Drawing;
import org.pitchline.report.drawing.Role;
import org.pitchline.report.drawing.Shape;
import org.pitchline.report.fonts.Fonts;
import org.pitchline.report.graphs.Graph;
import org.pitchline.report.graphs.GraphPainter;

/** Draws the layout and the graphs as vectors, with text that can be searched. */
final class PdfPictures {
    private static final float CHART_WIDTH = 380;
    private static final float CHART_HEIGHT = 238;

    private final PdfContentByte page;
    private final PdfFonts fonts;

    PdfPictures(PdfContentByte page, PdfFonts fonts) {
        this.page = page;
        this.fonts = fonts;
    }

    /** At the scale at which {@link Block.Picture#WIDTH} pixels are {@code width} points. */
    Image drawing(Drawing drawing, float width) {
        Box bounds = drawing.bounds();
        double scale = 1 / drawing.pixel();
        PdfTemplate canvas = page.createTemplate((float) (bounds.width() * scale), (float) (bounds.height() * scale));
        UnaryOperator<Point> place =
                point -> point.minus(new Point(bounds.left(), bounds.bottom())).times(scale);
        for (Shape shape : drawing.shapes()) {
            Role role = shape.role();
            canvas.setColorStroke(new Color(role.rgb()));
            canvas.setColorFill(role == Role.OUTSIDE_CIRCLE ? PdfFonts.SHADE : new Color(role.rgb()));
            canvas.setLineWidth((float) role.lineWidth());
            canvas.setLineDash(
                    role.dash() > 0 ? new float[] {(float) role.dash(), (float) role.dash() / 2} : new float[0], 0);
            draw(canvas, shape, place, scale);
        }
        Image image = Image.getInstance(canvas);
        image.scalePercent(100 * width / Math.max((float) Block.Picture.WIDTH, canvas.getWidth()));
        image.setAlignment(Element.ALIGN_CENTER);
        return image;
    }

    Image chart(Graph graph) {
        PdfTemplate canvas = page.createTemplate(CHART_WIDTH, CHART_HEIGHT);
        Graphics2D surface = canvas.createGraphics(CHART_WIDTH, CHART_HEIGHT, new FontMapper() {
            @Override
            public BaseFont awtToPdf(Font font) {
                return fonts.regular();
            }

            @Override
            public Font pdfToAwt(BaseFont font, int size) {
                return new Font(Fonts.FAMILY, Font.PLAIN, size);
            }
        });
        List<Graph.Curve> curves = graph.curves().stream()
                .map(curve -> new Graph.Curve(fonts.printable(curve.name()), curve.style(), curve.points()))
                .toList();
        new GraphPainter(
                        new Graph(fonts.printable(graph.title()), graph.x(), graph.y(), curves),
                        GraphPainter.Colors.PAPER)
                .paint(surface, CHART_WIDTH, CHART_HEIGHT);
        surface.dispose();
        return Image.getInstance(canvas);
    }

    private void draw(PdfTemplate canvas, Shape shape, UnaryOperator<Point> place, double scale) {
        if (shape instanceof Shape.Line line) {
            outline(canvas, List.of(line.from(), line.to()), place);
            canvas.stroke();
        } else if (shape instanceof Shape.Solid solid) {
            outline(canvas, solid.corners(), place);
            canvas.fill();
        } else if (shape instanceof Shape.Ring ring) {
            Point center = place.apply(ring.center());
            canvas.circle((float) center.x(), (float) center.y(), (float) (ring.radius() * scale));
            if (ring.role() == Role.OUTSIDE_CIRCLE) {
                canvas.fillStroke();
            } else {
                canvas.stroke();
            }
        } else if (shape instanceof Shape.Arc arc && arc.sweep() > 0.01) {
            Point low = place.apply(new Point(arc.bounds().left(), arc.bounds().bottom()));
            Point high =
                    place.apply(new Point(arc.bounds().right(), arc.bounds().top()));
            canvas.arc(
                    (float) low.x(), (float) low.y(), (float) high.x(), (float) high.y(), (float) arc.start(), (float)
                            arc.sweep());
            canvas.stroke();
        } else if (shape instanceof Shape.Text text) {
            Point base = place.apply(text.center().minus(new Point(0, text.size() * 0.35)));
            canvas.beginText();
            canvas.setFontAndSize(fonts.regular(), (float) (text.size() * scale));
            canvas.showTextAligned(
                    Element.ALIGN_CENTER, fonts.printable(text.text()), (float) base.x(), (float) base.y(), 0);
            canvas.endText();
        }
    }

    private static void outline(PdfTemplate canvas, List<Point> corners, UnaryOperator<Point> place) {
        Point first = place.apply(corners.get(0));
        canvas.moveTo((float) first.x(), (float) first.y());
        corners.stream().skip(1).map(place).forEach(next -> canvas.lineTo((float) next.x(), (float) next.y()));
    }
}
