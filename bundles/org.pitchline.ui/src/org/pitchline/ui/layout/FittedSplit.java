package org.pitchline.ui.layout;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Two panes with a sash. While they are stacked, one gets just the height that it needs, until the user drags the sash.
 */
public final class FittedSplit extends SashForm {
    private static final double LEAST_SHARE = 0.3;
    private static final double MOST_SHARE = 0.62;

    private final boolean upperFits;
    private IntSupplier neededHeight = () -> 0;
    private int[] fitted;

    public FittedSplit(Composite parent, boolean upperFits) {
        super(parent, SWT.VERTICAL | SWT.SMOOTH);
        this.upperFits = upperFits;
        setBackground(parent.getBackground());
    }

    /** Fits the panes around a control whose height has changed, if there are any. */
    public static void fitAround(Control control) {
        for (Control each = control; each != null; each = each.getParent()) {
            if (each instanceof FittedSplit split) {
                split.fit();
                return;
            }
        }
    }

    /** To be called once both panes are made. */
    public void fitTo(IntSupplier height) {
        neededHeight = height;
        fitted = getWeights();
    }

    /** @param percent the first pane's share */
    public void placeSideBySide(int percent) {
        if (getOrientation() != SWT.HORIZONTAL) {
            setOrientation(SWT.HORIZONTAL);
            setWeights(percent, 100 - percent);
        }
    }

    /** Puts one pane above the other. */
    public void fit() {
        if (getOrientation() != SWT.VERTICAL) {
            setOrientation(SWT.VERTICAL);
            fitted = getWeights();
        }
        int height = getSize().y;
        if (height <= 0 || !Arrays.equals(fitted, getWeights())) {
            return;
        }
        int share = (int) (100 * Math.max(LEAST_SHARE, Math.min(MOST_SHARE, (double) neededHeight.getAsInt() / height)))
                + 1;
        int upper = upperFits ? share : 100 - share;
        if (Math.round(fitted[0] / 10.0) != upper) {
            setWeights(upper, 100 - upper);
            fitted = getWeights();
        }
    }
}
