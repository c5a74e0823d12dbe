package org.pitchline.ui.theme;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;

/** Fades disabled buttons in the dark theme. On GTK, that theme gives them the same colours as enabled ones. */
public final class DisabledLook {

    private static final String FADED = "*:disabled { opacity: 0.4; }";

    private DisabledLook() {}

    /** Follows every push button and drop-down list under a control. Check boxes are dim enough without it. */
    public static void followAllIn(Control control) {
        if (control instanceof Button && (control.getStyle() & SWT.PUSH) != 0 || control instanceof Combo) {
            follow(control);
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(DisabledLook::followAllIn);
        }
    }

    /** Keeps a button's look right when the theme changes. */
    public static void follow(Control button) {
        button.getParent().addListener(SWT.Paint, event -> {
            if (!button.isDisposed()) {
                match(button, Palette.of(button.getParent()));
            }
        });
    }

    /** Call it while painting, when the theme has set its colours. */
    public static void match(Widget button, Palette palette) {
        if (palette.isDark() != FADED.equals(button.getData(Palette.GTK_CSS))) {
            button.setData(Palette.GTK_CSS, palette.isDark() ? FADED : "*:disabled { opacity: 1; }");
        }
    }
}
