package org.pitchline.ui.layout;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Gives a column of fields the width that it needs, and all the rest to a second control. */
public final class SideBySide extends Layout {
    private final int columnWidth;

    private SideBySide(int columnWidth) {
        this.columnWidth = columnWidth;
    }

    /** A parent for two controls, the first of them some characters wide. */
    public static Composite create(Composite parent, FormToolkit toolkit, int characters) {
        Composite pane = toolkit.createComposite(parent);
        var gc = new GC(pane);
        pane.setLayout(new SideBySide((int) (gc.getFontMetrics().getAverageCharacterWidth() * characters)));
        gc.dispose();
        return pane;
    }

    @Override
    protected Point computeSize(Composite pane, int widthHint, int heightHint, boolean flush) {
        return new Point(widthHint == SWT.DEFAULT ? 2 * columnWidth : widthHint, Math.max(heightHint, 0));
    }

    @Override
    protected void layout(Composite pane, boolean flush) {
        Rectangle area = pane.getClientArea();
        Control[] children = pane.getChildren();
        int width = Math.min(columnWidth, area.width * 2 / 3);
        children[0].setBounds(0, 0, width, area.height);
        children[1].setBounds(width, 0, area.width - width, area.height);
    }
}
