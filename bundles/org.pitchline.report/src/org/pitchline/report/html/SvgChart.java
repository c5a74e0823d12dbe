package org.pitchline.report.html;

import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.pitchline.report.graphs.Graph;
import org.pitchline.report.graphs.GraphPainter;
import org.w3c.dom.Element;

/** A graph as an SVG element inside a page. */
final class SvgChart {
    private static final int WIDTH = 380;
    private static final int HEIGHT = 270;

    private SvgChart() {}

    /** Ids start with {@code prefix}, since all charts of a page share them. */
    static String of(Graph graph, String prefix) {
        try {
            var context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(2);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String kind) {
                    return prefix + super.generateID(kind);
                }
            });
            var surface = new SVGGraphics2D(context, false);
            new GraphPainter(graph, GraphPainter.Colors.PAPER).paint(surface, WIDTH, HEIGHT);
            Element root = surface.getRoot();
            root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
            root.setAttribute("role", "img");
            root.setAttribute("aria-label", graph.title());
            var text = new StringWriter();
            surface.stream(root, text, false, false);
            // A page's own parser knows SVG, so the prolog and the namespaces are not needed.
            return text.toString()
                    .substring(text.toString().indexOf("<svg"))
                    .replaceAll("\\s+xmlns(:xlink)?=\"[^\"]*\"", "")
                    .replace("\r\n", "\n");
        } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
            throw new IllegalStateException("The graph could not be drawn", e);
        }
    }
}
