package org.pitchline.ui.results;

import org.eclipse.swt.graphics.GC;

/** Shortens a painted text that has no room. */
final class Ellipsis {
    private Ellipsis() {}

    static String fit(GC gc, String text, int width) {
        int full = gc.stringExtent(text).x;
        if (full <= width) {
            return text;
        }
        int kept = Math.max(0, text.length() * width / Math.max(1, full));
        while (kept > 0 && gc.stringExtent(text.substring(0, kept) + "…").x > width) {
            kept--;
        }
        return text.substring(0, kept) + "…";
    }
}
