package org.pitchline.ui.help;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.pitchline.ui.theme.DisabledLook;

/** Gives a page of a wizard or dialog what each one needs: help on F1, and disabled buttons that look so in the dark theme. */
public final class DialogPages {
    private DialogPages() {}

    /** Call it once the page's controls and the dialog's buttons exist. */
    public static void setUp(Control page, Topic topic) {
        DisabledLook.followAllIn(page.getShell());
        // The workbench's key bindings are off in a dialog. Some systems and hosts turn F1 into a help event.
        Listener help = event -> {
            if ((event.type == SWT.Help || event.keyCode == SWT.F1)
                    && event.widget instanceof Control source
                    && source.getShell() == page.getShell()
                    && page.isVisible()) {
                Control focused = event.type == SWT.Help ? page.getDisplay().getFocusControl() : source;
                ManualWindow.show(page.getShell(), Help.offeredAt(focused).orElse(topic.address()));
            }
        };
        Display display = page.getDisplay();
        display.addFilter(SWT.KeyDown, help);
        display.addFilter(SWT.Help, help);
        page.addDisposeListener(event -> {
            display.removeFilter(SWT.KeyDown, help);
            display.removeFilter(SWT.Help, help);
        });
    }
}
