package org.pitchline.ui.fields;

import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pitchline.ui.theme.DisabledLook;
import org.pitchline.ui.theme.Palette;

/** A row of flat buttons with text. */
public final class TextToolBar {
    private final ToolBar bar;
    private Color behindButtons;

    /** @param orientation {@code SWT.HORIZONTAL} or {@code SWT.VERTICAL} */
    public TextToolBar(Composite parent, int orientation) {
        bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT | orientation);
        bar.setBackground(parent.getBackground());
        // The dark theme leaves the text black on a page that was restored at the start.
        parent.addListener(SWT.Paint, event -> matchTheme());
    }

    public ToolBar bar() {
        return bar;
    }

    public ToolItem add(String text, String tip, Runnable action) {
        // Without a separator, the labels in a row would run together.
        if (bar.getItemCount() > 0 && (bar.getStyle() & SWT.VERTICAL) == 0) {
            new ToolItem(bar, SWT.SEPARATOR);
        }
        var tool = new ToolItem(bar, SWT.PUSH);
        label(tool, text);
        tool.setToolTipText(tip);
        tool.addListener(SWT.Selection, event -> action.run());
        return tool;
    }

    /** Sets a tool's label, and returns whether it has changed. */
    public static boolean label(ToolItem tool, String text) {
        String padded = " " + text + " ";
        boolean changed = !padded.equals(tool.getText());
        if (changed) {
            tool.setText(padded);
        }
        return changed;
    }

    private void matchTheme() {
        Palette palette = Palette.of(bar);
        if (!palette.text().equals(bar.getForeground())) {
            bar.setForeground(palette.text());
        }
        for (ToolItem tool : bar.getItems()) {
            DisabledLook.fade(tool, true);
        }
        // On a light desktop, the button under the pointer would turn as light as its text.
        Color behind = palette.isDark() ? palette.background() : null;
        if (!Objects.equals(behind, behindButtons)) {
            behindButtons = behind;
            for (ToolItem tool : bar.getItems()) {
                tool.setBackground(behind);
            }
        }
    }
}
