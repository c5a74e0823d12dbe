package org.pitchline.report.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Arrays;
import org.pitchline.report.document.Cell;
import org.pitchline.report.fonts.Fonts;

/** One PDF's embedded fonts, and text set in them. */
final class PdfFonts {
    static final Color INK = new Color(0x1B1F23);
    static final Color MUTED = new Color(0x5B6770);
    static final Color GOOD = new Color(0x1A7F37);
    static final Color BAD = new Color(0xC62828);
    static final Color CAUTION = new Color(0x9A5B00);
    static final Color ACCENT = new Color(0x1F4E79);
    static final Color RULE = new Color(0xD5DAE0);
    static final Color SHADE = new Color(0xEEF1F4);

    private static final int REPLACEMENT = 0xFFFD;

    private final BaseFont regular;
    private final BaseFont bold;

    /** The library tags each font subset at random; a fixed tag keeps the bytes the same. */
    private static final class FixedTag extends SecureRandom {
        private static final long serialVersionUID = 1;

        @Override
        public void nextBytes(byte[] bytes) {
            Arrays.fill(bytes, (byte) 0);
        }
    }

    PdfFonts() throws IOException {
        regular = load(false);
        bold = load(true);
    }

    BaseFont regular() {
        return regular;
    }

    /** With a visible stand-in for each character that the font lacks. */
    String printable(String text) {
        return printable(text, regular);
    }

    Phrase phrase(String text, float size, boolean strong, Color color) {
        return new Phrase(chunk(text, size, strong, color));
    }

    Phrase phrase(Cell cell, float size) {
        var phrase = new Phrase();
        // The library spaces paragraphs with a blank in this font, which would otherwise be one that is not embedded.
        phrase.setFont(new Font(regular, size));
        for (Cell.Run run : cell.runs()) {
            phrase.add(
                    switch (run.style()) {
                        case PLAIN -> chunk(run.text(), size, false, INK);
                        case STRONG -> chunk(run.text(), size, true, INK);
                        case MUTED -> chunk(run.text(), size * 0.92f, false, MUTED);
                        case SUBSCRIPT ->
                            chunk(run.text(), size * 0.75f, false, INK).setTextRise(-size * 0.2f);
                        case MUTED_SUBSCRIPT ->
                            chunk(run.text(), size * 0.7f, false, MUTED).setTextRise(-size * 0.2f);
                        case GOOD -> chunk(run.text(), size, false, GOOD);
                        case BAD -> chunk(run.text(), size, true, BAD);
                        case CAUTION -> chunk(run.text(), size, false, CAUTION);
                    });
        }
        return phrase;
    }

    private Chunk chunk(String text, float size, boolean strong, Color color) {
        BaseFont font = strong ? bold : regular;
        return new Chunk(printable(text, font), new Font(font, size, Font.NORMAL, color));
    }

    private static String printable(String text, BaseFont font) {
        var out = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace('\t', ' ')
                .codePoints()
                .forEach(c -> out.appendCodePoint(
                        c == '\n' || c >= ' ' && c < 0xFFFC && font.charExists(c) ? c : REPLACEMENT));
        return out.toString();
    }

    private static BaseFont load(boolean strong) throws IOException {
        BaseFont font = BaseFont.createFont(
                strong ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf",
                BaseFont.IDENTITY_H,
                BaseFont.EMBEDDED,
                false,
                Fonts.bytes(strong),
                null);
        font.setSecureRandom(new FixedTag());
        return font;
    }
}
