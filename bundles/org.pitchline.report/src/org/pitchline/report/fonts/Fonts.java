package org.pitchline.report.fonts;

import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The shipped typeface, DejaVu Sans: it has Greek and the European letters, and is the same on every machine. */
public final class Fonts {
    public static final String FAMILY = "DejaVu Sans";

    private Fonts() {}

    /** Java's own text drawing, which the graphs need, starts only on a machine with at least one font installed. */
    public static boolean javaCanDrawText() {
        try {
            return !new Font(Font.SANS_SERIF, Font.PLAIN, 10).getFontName().isEmpty();
        } catch (InternalError | LinkageError e) {
            return false;
        }
    }

    /** The TrueType file. */
    public static byte[] bytes(boolean bold) {
        String name = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans" + (bold ? "-Bold" : "") + ".ttf";
        try (InputStream in = Objects.requireNonNull(Fonts.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
