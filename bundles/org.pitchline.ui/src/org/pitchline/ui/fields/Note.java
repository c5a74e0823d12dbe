package org.pitchline.ui.fields;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchline.ui.theme.Mark;
import org.pitchline.ui.theme.Palette;

/** A sentence that wraps, after the sign of its state. It paints itself, because a theme would recolour a label. */
public final class Note extends Canvas {
    public static final int INDENT = Mark.SIZE + 6;

    /** A line must not break between a number and its unit. */
    private static final Pattern BEFORE_UNIT = Pattern.compile("(?<=\\d) (?=[^\\s\\d]{1,5}(\\s|$))");

    private final TextLayout layout;
    private String text = "";
    private Mark mark;
    private boolean colored;

    public Note(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        setBackground(parent.getBackground());
        layout = new TextLayout(getDisplay());
        addPaintListener(event -> paint(event.gc));
        addDisposeListener(event -> layout.dispose());
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
    }

    /** Gives the text the colour of its sign. */
    public Note colored() {
        colored = true;
        return this;
    }

    /**
     * Shows a text, and tells whether anything has changed.
     *
     * @param newMark null for a plain hint
     */
    public boolean show(Mark newMark, String newText) {
        if (newMark == mark && newText.equals(text)) {
            return false;
        }
        mark = newMark;
        text = newText;
        layout.setText(BEFORE_UNIT.matcher(text).replaceAll("\u00a0"));
        redraw();
        return true;
    }

    public String text() {
        return text;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Rectangle bounds = wrapped(widthHint, TextLayout::getBounds);
        return new Point(widthHint == SWT.DEFAULT ? bounds.width + indent() : widthHint, bounds.height + 2);
    }

    @Override
    public boolean setFocus() {
        return false;
    }

    private int indent() {
        return mark == null ? 0 : INDENT;
    }

    private Rectangle wrapped(int width, Function<TextLayout, Rectangle> measure) {
        layout.setFont(getFont());
        layout.setWidth(width == SWT.DEFAULT ? -1 : Math.max(1, width - indent()));
        return measure.apply(layout);
    }

    private void paint(GC gc) {
        Palette palette = Palette.of(this);
        Rectangle firstLine = wrapped(getSize().x, lines -> lines.getLineBounds(0));
        if (mark == null) {
            gc.setForeground(palette.mutedText());
        } else {
            mark.paint(gc, palette, 0, 1 + (firstLine.height - Mark.SIZE) / 2, Mark.SIZE);
            gc.setForeground(colored ? mark.color(palette) : palette.text());
        }
        layout.draw(gc, indent(), 1);
    }
}
