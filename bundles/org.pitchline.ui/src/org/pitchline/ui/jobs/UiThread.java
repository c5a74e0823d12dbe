package org.pitchline.ui.jobs;

import java.util.concurrent.Executor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Hands work from any thread to a widget's. */
public final class UiThread {
    private UiThread() {}

    /** To be called on the UI thread. What the executor is given runs there later, unless the widget has gone. */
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
