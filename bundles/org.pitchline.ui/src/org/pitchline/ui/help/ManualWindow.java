package org.pitchline.ui.help;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.pitchline.ui.fields.TextToolBar;
import org.pitchline.ui.theme.Palette;

/** Shows the manual beside a modal dialog, which blocks the Manual view. It closes with the dialog. */
final class ManualWindow extends Window {
    private static final int WIDTH = 480;
    private static final int LEAST_HEIGHT = 480;

    private ManualText manual;

    private ManualWindow(Shell dialog) {
        super(dialog);
        setShellStyle(SWT.CLOSE | SWT.TITLE | SWT.RESIZE);
    }

    /** Uses the dialog's window if that is open already. */
    static void show(Shell dialog, Address address) {
        ManualWindow window = Stream.of(dialog.getShells())
                .map(Shell::getData)
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findAny()
                .orElseGet(() -> new ManualWindow(dialog));
        window.open();
        window.manual.go(address);
    }

    @Override
    protected Control createContents(Composite parent) {
        parent.getShell().setText(Messages.title);
        manual = new ManualText(parent, new TextToolBar(parent, SWT.HORIZONTAL)::add);
        // The dark theme colours such a text only in a view or an editor.
        Palette palette = Palette.of(getParentShell());
        if (palette.isDark()) {
            manual.control().setBackground(palette.tint(parent.getDisplay().getSystemColor(SWT.COLOR_BLACK), 0.35));
            manual.control().setForeground(palette.text());
        }
        GridDataFactory.fillDefaults().grab(true, true).applyTo(manual.control());
        manual.control().setFocus();
        return manual.control();
    }

    /** Places the window at the dialog's right, or as far right as the screen allows. */
    @Override
    protected void initializeBounds() {
        Rectangle dialog = getParentShell().getBounds();
        Rectangle screen = getParentShell().getMonitor().getClientArea();
        int x = Math.min(dialog.x + dialog.width, screen.x + screen.width - WIDTH);
        getShell()
                .setBounds(getConstrainedShellBounds(
                        new Rectangle(x, dialog.y, WIDTH, Math.max(LEAST_HEIGHT, dialog.height))));
    }
}
