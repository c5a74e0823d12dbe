package org.pitchline.ui.ide.batch;

import java.io.IOException;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.widgets.Control;
import org.pitchline.model.io.FileErrors;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.ui.jobs.LatestJob;
import org.pitchline.ui.preferences.DisplayUnits;

/** Sizes a table in the background, and shows only the outcome of the last request. */
final class PreviewJob {
    /** The pause before reading, so that a path is not tried at each key that is typed. */
    private static final int PAUSE_MILLIS = 250;

    private static final int ROWS_A_STEP = 2000;

    private final LatestJob job;
    private final Viewer viewer;

    /** Receives the progress and the outcome on the UI thread. */
    interface Viewer {
        void counted(int rows);

        void show(Preview preview);

        void refuse(String reason);
    }

    PreviewJob(Control owner, Viewer viewer) {
        job = new LatestJob(owner, Messages.sizing);
        this.viewer = viewer;
    }

    void start(Duties duties) {
        UnitSystem units = DisplayUnits.get();
        job.start(PAUSE_MILLIS, (monitor, uiThread) -> size(duties, units, SubMonitor.convert(monitor), uiThread));
    }

    void cancel() {
        job.cancel();
    }

    private void size(Duties duties, UnitSystem units, SubMonitor monitor, Executor uiThread) {
        try {
            Preview preview = Preview.of(duties, units, rows -> {
                monitor.checkCanceled();
                if (rows % ROWS_A_STEP == 0) {
                    uiThread.execute(() -> viewer.counted(rows));
                }
            });
            uiThread.execute(() -> viewer.show(preview));
        } catch (IOException e) {
            uiThread.execute(() -> viewer.refuse(duties.shortened(FileErrors.describe(duties.table(), e))));
        } catch (FileFormatException e) {
            uiThread.execute(() -> viewer.refuse(duties.shortened(e.getMessage())));
        }
    }
}
