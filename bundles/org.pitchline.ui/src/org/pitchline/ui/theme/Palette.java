package org.pitchline.ui.theme;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/**
 * The colours that go with a control's background, in a light or a dark theme. They need no disposal. Get the palette
 * while painting, because the theme colours a control only after it is made, and can be switched.
 */
public record Palette(Color background) {
    /** The key of the data by which SWT gives a widget a style sheet on GTK. Other systems ignore it. */
    public static final String GTK_CSS = "org.eclipse.swt.internal.gtk.css";

    public static Palette of(Control control) {
        return new Palette(control.getBackground());
    }

    public boolean isDark() {
        return 0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue() < 128;
    }

    public Color text() {
        return either(0x1F2328, 0xE6E8EB);
    }

    /** Units, hints and dimensions. */
    public Color mutedText() {
        return either(0x59636E, 0xA9B1BA);
    }

    /** Rules and borders. */
    public Color line() {
        return tint(text(), 0.22);
    }

    /** Grids, and the empty part of a bar. */
    public Color faintLine() {
        return tint(text(), 0.09);
    }

    /** The selection, and links. */
    public Color accent() {
        return either(0x0B62C4, 0x6CB2FF);
    }

    public Color passed() {
        return either(0x1A7F37, 0x57C46B);
    }

    public Color warning() {
        return either(0x9A6700, 0xE8B53E);
    }

    public Color error() {
        return either(0xCF222E, 0xFF8078);
    }

    /** The background with a share, from 0 to 1, of a colour mixed in. */
    public Color tint(Color color, double share) {
        return new Color(
                mix(background.getRed(), color.getRed(), share),
                mix(background.getGreen(), color.getGreen(), share),
                mix(background.getBlue(), color.getBlue(), share));
    }

    /** One of two colours, each given as 0xRRGGBB. */
    public Color either(int onLight, int onDark) {
        int rgb = isDark() ? onDark : onLight;
        return new Color(new RGB(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
