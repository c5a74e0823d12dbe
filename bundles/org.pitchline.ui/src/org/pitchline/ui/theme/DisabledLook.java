package org.pitchline.ui.theme;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;

/** Fades disabled buttons. GTK does not dim one whose colour is set, as the dark theme does for all. */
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
                fade(button, Palette.of(button.getParent()).isDark());
            }
        });
    }

    /** Call it while painting, when the theme has set its colours. */
    public static void fade(Widget button, boolean faded) {
        if (faded != FADED.equals(button.getData(Palette.GTK_CSS))) {
            button.setData(Palette.GTK_CSS, faded ? FADED : "*:disabled { opacity: 1; }");
        }
    }
}
