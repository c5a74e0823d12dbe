package org.pitchline.ui.layout;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Arrangements that many pages share. */
public final class Layouts {
    private Layouts() {}

    /** For a control that takes its row's width and wraps. The hint of 1 keeps its text from widening the form. */
    public static GridDataFactory fullWidth() {
        return GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT);
    }

    /** For a control that takes all the room that is left, and asks for none. */
    public static GridDataFactory filling() {
        return GridDataFactory.fillDefaults().grab(true, true).hint(1, 1);
    }

    /** Shows a control in a grid layout or leaves it out, and returns whether that changed anything. */
    public static boolean include(Control control, boolean included) {
        var data = (GridData) control.getLayoutData();
        if (data.exclude != included) {
            return false;
        }
        data.exclude = !included;
        control.setVisible(included);
        return true;
    }

    /** A pane whose children the user can resize. */
    public static SashForm split(Composite parent, int orientation) {
        var split = new SashForm(parent, orientation | SWT.SMOOTH);
        split.setBackground(parent.getBackground());
        return split;
    }
}
