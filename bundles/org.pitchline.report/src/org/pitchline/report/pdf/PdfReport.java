package org.pitchline.report.pdf;

import com.lowagie.text.DocumentException;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfLiteral;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.pitchline.report.ReportOptions;
import org.pitchline.report.Reports;
import org.pitchline.report.document.Block;
import org.pitchline.report.document.Document;

/** A document as PDF. */
public final class PdfReport {
    private static final float MARGIN = 48;
    /** In points: what a heading needs below it, so that it does not stand alone at the foot of a page. */
    private static final float ROOM_FOR_ROWS = 80;

    private static final float ROOM_FOR_CHARTS = 215;
    private static final float ROOM_FOR_SHORT_TABLE = 260;

    private final com.lowagie.text.Document pages;
    private final PdfWriter writer;
    private final PdfFonts fonts;
    private final PdfTables tables;
    private PdfOutline chapter;

    private PdfReport(ReportOptions options, OutputStream out) throws IOException {
        pages = new com.lowagie.text.Document(
                options.paper() == ReportOptions.Paper.A4 ? PageSize.A4 : PageSize.LETTER,
                MARGIN + 8,
                MARGIN - 8,
                MARGIN + 4,
                MARGIN);
        writer = PdfWriter.getInstance(pages, out);
        writer.setStrictImageSequence(true);
        fonts = new PdfFonts();
        tables = new PdfTables(fonts);
    }

    public static void write(Document document, ReportOptions options, OutputStream out) throws IOException {
        // The library would hide a failing stream's cause in an unchecked exception.
        var bytes = new ByteArrayOutputStream();
        try {
            new PdfReport(options, bytes).write(document, options);
        } catch (DocumentException e) {
            throw new IOException("The PDF could not be laid out: " + e.getMessage(), e);
        }
        bytes.writeTo(out);
    }

    private void write(Document document, ReportOptions options) {
        writer.setPageEvent(new PdfMargins(document, fonts));
        pages.addTitle(document.title());
        pages.addAuthor(document.author());
        pages.addCreator("Pitchline " + Reports.VERSION);
        pages.open();
        String stamp = DateTimeFormatter.ofPattern("'D:'yyyyMMddHHmmss'Z'", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(options.date());
        String id = UUID.nameUUIDFromBytes((document.footer() + options).getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
        writer.getInfo().put(PdfName.CREATIONDATE, new PdfString(stamp));
        writer.getInfo().put(PdfName.FILEID, new PdfLiteral("[<" + id + "><" + id + ">]"));
        paragraph(fonts.phrase(document.title(), 17, true, PdfFonts.ACCENT), 19, 0, 8);
        List<Block> blocks = document.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Heading heading) {
                heading(heading, blocks.get(i + 1));
            } else {
                block(blocks.get(i));
            }
        }
        pages.close();
    }

    private void heading(Block.Heading heading, Block next) {
        boolean section = heading.level() == Block.Level.SECTION;
        if (heading.level() == Block.Level.PAGE
                || writer.getVerticalPosition(false) - pages.bottom() < roomFor(next, section)) {
            pages.newPage();
        }
        var target = new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(false));
        var bookmark = new PdfOutline(
                section ? chapter : writer.getDirectContent().getRootOutline(), target, heading.text(), false);
        chapter = section ? chapter : bookmark;
        paragraph(
                fonts.phrase(heading.text(), section ? 9 : 11.5f, true, section ? PdfFonts.INK : PdfFonts.ACCENT),
                section ? 12 : 15,
                section ? 2 : 4,
                5);
    }

    /** The height that a heading needs for the block after it. A chapter's short table or list stays on one page. */
    private float roomFor(Block next, boolean section) {
        if (!section && (next instanceof Block.Table || next instanceof Block.Facts)) {
            PdfPTable set = next instanceof Block.Table table ? tables.table(table) : tables.facts((Block.Facts) next);
            set.setTotalWidth(pages.right() - pages.left());
            return set.getTotalHeight() < ROOM_FOR_SHORT_TABLE ? set.getTotalHeight() + 26 : ROOM_FOR_ROWS;
        }
        return next instanceof Block.Charts || next instanceof Block.Picture
                ? ROOM_FOR_CHARTS + 40
                : ROOM_FOR_ROWS * (section ? 1 : 1.6f);
    }

    private void block(Block block) {
        var pictures = new PdfPictures(writer.getDirectContent(), fonts);
        if (block instanceof Block.Paragraph paragraph) {
            paragraph(fonts.phrase(paragraph.text(), PdfTables.TEXT_SIZE + 0.5f), 12, 0, 6);
        } else if (block instanceof Block.Verdict verdict) {
            pages.add(tables.verdict(verdict));
        } else if (block instanceof Block.Facts facts) {
            pages.add(tables.facts(facts));
        } else if (block instanceof Block.Table table) {
            pages.add(tables.table(table));
        } else if (block instanceof Block.Picture picture) {
            pages.add(pictures.drawing(picture.drawing(), pages.right() - pages.left()));
        } else if (block instanceof Block.Charts charts) {
            PdfPTable grid = PdfTables.frame(new float[] {1, 1});
            charts.graphs().forEach(graph -> grid.addCell(pictures.chart(graph)));
            grid.completeRow();
            pages.add(grid);
        }
    }

    private void paragraph(Phrase text, float leading, float before, float after) {
        var paragraph = new Paragraph(text);
        paragraph.setLeading(leading);
        paragraph.setSpacingBefore(before);
        paragraph.setSpacingAfter(after);
        pages.add(paragraph);
    }
}
