package org.pitchline.ui.canvas;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pitchline.ui.editor.DriveSession;

/** The drawing of a drive, in which its wheels are dragged, added and deleted, with its tools at the side. */
public final class LayoutCanvas extends Composite {
    public LayoutCanvas(Composite parent, DriveSession session) {
        super(parent, SWT.NONE);
        setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(4, 4, 6, 0)
                .spacing(2, 0)
                .applyTo(this);
        var sheet = new Sheet(this, session);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sheet);
        new Pointer(sheet, session);
        var commands = new CanvasCommands(sheet, session);
        var bar = new ToolBar(this, SWT.FLAT | SWT.VERTICAL | SWT.RIGHT);
        bar.setBackground(getBackground());
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.BEGINNING).applyTo(bar);
        addTool(bar, Messages.fit, Messages.fitTip, sheet::fit);
        addTool(bar, "+", Messages.zoomInTip, () -> sheet.zoom(1));
        addTool(bar, "−", Messages.zoomOutTip, () -> sheet.zoom(-1));
        addTool(bar, "⋯", Messages.moreTip, () -> commands.openMenu(bar.toDisplay(0, bar.getSize().y)));
    }

    private static void addTool(ToolBar bar, String text, String tip, Runnable action) {
        var tool = new ToolItem(bar, SWT.PUSH);
        tool.setText(text);
        tool.setToolTipText(tip);
        tool.addListener(SWT.Selection, event -> action.run());
    }
}
