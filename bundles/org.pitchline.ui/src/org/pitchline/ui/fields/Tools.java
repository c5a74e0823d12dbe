package org.pitchline.ui.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** A row of flat buttons with text. */
public final class Tools {
    private final ToolBar bar;

    /** @param orientation {@code SWT.HORIZONTAL} or {@code SWT.VERTICAL} */
    public Tools(Composite parent, int orientation) {
        bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT | orientation);
        bar.setBackground(parent.getBackground());
    }

    public ToolBar bar() {
        return bar;
    }

    /** @param style {@code SWT.PUSH} or {@code SWT.CHECK} */
    public ToolItem add(int style, String text, String tip, Runnable action) {
        // Texts in a row would run into one another.
        if (bar.getItemCount() > 0 && (bar.getStyle() & SWT.VERTICAL) == 0) {
            new ToolItem(bar, SWT.SEPARATOR);
        }
        var tool = new ToolItem(bar, style);
        tool.setText(" " + text + " ");
        tool.setToolTipText(tip);
        tool.addListener(SWT.Selection, event -> action.run());
        return tool;
    }
}
