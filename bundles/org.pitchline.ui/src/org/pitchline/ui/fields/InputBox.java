package org.pitchline.ui.fields;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pitchline.ui.theme.Mark;
import org.pitchline.ui.theme.Palette;

/** A text in a frame that also holds its unit and the arrow of its list. Lower than a native field, so more fit. */
final class InputBox extends Composite {

    private static final int WIDTH = 130;
    private static final int ARROW = 18;
    private static final int PADDING = 4;
    private static final int CORNER = 6;

    private final Text text;
    private String unit = "";
    private int unitWidth;
    private Mark mark;
    private boolean arrow;
    private boolean dark;
    private boolean slanted;

    InputBox(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(parent.getBackground());
        text = new Text(this, SWT.SINGLE);
        text.setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        // The frame shows the focus, so GTK need not draw a second one inside it.
        text.setData(Palette.GTK_CSS, "entry { box-shadow: none; border: none; }");
        addListener(SWT.Resize, event -> placeText());
        addListener(SWT.MouseDown, event -> text.setFocus());
        addPaintListener(event -> paint(event.gc));
        text.addListener(SWT.Modify, event -> matchTheme());
        text.addListener(SWT.FocusIn, event -> redraw());
        text.addListener(SWT.FocusOut, event -> redraw());
    }

    Text text() {
        return text;
    }

    void showUnit(String symbol) {
        if (!unit.equals(symbol)) {
            unit = symbol;
            var gc = new GC(this);
            unitWidth = symbol.isEmpty() ? 0 : gc.textExtent(symbol).x + PADDING;
            gc.dispose();
            placeText();
        }
    }

    void showArrow() {
        arrow = true;
        placeText();
    }

    /** Colours the frame; null for a plain one. */
    void showMark(Mark newMark) {
        if (mark != newMark) {
            mark = newMark;
            redraw();
        }
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(widthHint == SWT.DEFAULT ? WIDTH : widthHint, text.getLineHeight() + 2 * PADDING);
    }

    private int textEnd() {
        return getSize().x - unitWidth - (arrow ? ARROW : PADDING);
    }

    private void placeText() {
        text.setBounds(PADDING, 2, Math.max(0, textEnd() - PADDING), Math.max(0, getSize().y - 4));
        redraw();
    }

    /**
     * The dark theme shows entered text in nearly the same grey as an automatic value. This makes entered text bright,
     * and an automatic value italic.
     */
    private void matchTheme() {
        Palette palette = Palette.of(this);
        if (dark != palette.isDark()) {
            dark = palette.isDark();
            text.setData(Palette.GTK_CSS, "@define-color placeholder_text_color " + (dark ? "#98a0a8;" : "#808080;"));
        }
        if (dark && !palette.text().equals(text.getForeground())) {
            text.setForeground(palette.text());
        }
        if (slanted != (dark && text.getCharCount() == 0)) {
            slanted = !slanted;
            text.setFont(slanted ? JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT) : null);
        }
    }

    private void paint(GC gc) {
        matchTheme();
        Palette palette = Palette.of(this);
        Point size = getSize();
        gc.setAntialias(SWT.ON);
        gc.setBackground(text.getBackground());
        gc.fillRoundRectangle(0, 0, size.x, size.y, CORNER, CORNER);
        Color plain = text.isFocusControl() ? palette.accent() : palette.tint(palette.text(), 0.3);
        gc.setForeground(mark == null ? plain : mark.color(palette));
        gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, CORNER, CORNER);
        if (text.isFocusControl()) {
            gc.drawRoundRectangle(1, 1, size.x - 3, size.y - 3, CORNER - 2, CORNER - 2);
        }
        gc.setForeground(palette.mutedText());
        gc.drawText(unit, textEnd() + 2, (size.y - gc.getFontMetrics().getHeight()) / 2, true);
        if (arrow) {
            int x = size.x - ARROW / 2 - 1;
            int y = size.y / 2;
            gc.setBackground(palette.mutedText());
            gc.fillPolygon(new int[] {x - 4, y - 2, x + 4, y - 2, x, y + 3});
        }
    }
}
