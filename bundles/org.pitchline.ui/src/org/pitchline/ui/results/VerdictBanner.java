package org.pitchline.ui.results;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchline.ui.theme.Mark;
import org.pitchline.ui.theme.Palette;

/** The verdict, on one line above every page. */
public final class VerdictBanner extends Canvas {
    private static final int MARK = 18;
    private static final int GAP = 8;

    private Verdict verdict = new Verdict(Mark.NOT_CHECKED, "", "");

    public VerdictBanner(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        setBackground(parent.getBackground());
        addPaintListener(event -> paint(event.gc));
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = verdict.title()));
    }

    public Verdict verdict() {
        return verdict;
    }

    public void show(Verdict newVerdict) {
        if (!verdict.equals(newVerdict)) {
            verdict = newVerdict;
            redraw();
        }
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        var gc = new GC(this);
        int height = gc.getFontMetrics().getHeight() + 12;
        gc.dispose();
        return new Point(Math.max(widthHint, 0), height);
    }

    @Override
    public boolean setFocus() {
        return false;
    }

    private void paint(GC gc) {
        Palette palette = Palette.of(this);
        Color color = verdict.mark().color(palette);
        Point size = getSize();
        gc.setAntialias(SWT.ON);
        gc.setBackground(palette.tint(color, palette.isDark() ? 0.16 : 0.1));
        gc.fillRoundRectangle(0, 0, size.x, size.y, GAP, GAP);
        verdict.mark().paint(gc, palette, GAP, (size.y - MARK) / 2, MARK);
        int x = MARK + 2 * GAP;
        int y = (size.y - gc.getFontMetrics().getHeight()) / 2;
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        gc.setForeground(color);
        gc.drawString(verdict.title(), x, y, true);
        x += gc.stringExtent(verdict.title()).x + 2 * GAP;
        gc.setFont(getFont());
        gc.setForeground(palette.text());
        gc.drawString(Ellipsis.fit(gc, verdict.detail(), size.x - x - GAP), x, y, true);
    }
}
