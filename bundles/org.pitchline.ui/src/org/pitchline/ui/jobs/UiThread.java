package org.pitchline.ui.jobs;

import java.util.concurrent.Executor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Passes work from any thread to the UI thread. */
public final class UiThread {
    private UiThread() {}

    /** Call it on the UI thread. The executor runs its tasks there later, unless the widget has been disposed. */
    public static Executor of(Widget owner) {
        Display display = owner.getDisplay();
        return work -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!owner.isDisposed()) {
                        work.run();
                    }
                });
            }
        };
    }
}
