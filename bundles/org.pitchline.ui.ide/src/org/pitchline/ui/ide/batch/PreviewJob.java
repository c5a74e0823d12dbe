package org.pitchline.ui.ide.batch;

import java.io.IOException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pitchline.model.io.FileErrors;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.ui.preferences.DisplayUnits;

/** Sizes a table in the background, and shows only the outcome of the last request. */
final class PreviewJob {
    /** A path that is being typed is not read at each key. */
    private static final int PAUSE_MILLIS = 250;

    private static final int ROWS_A_STEP = 2000;

    private final Display display;
    private final Viewer viewer;
    private Job latest;

    /** Is told on the UI thread. */
    interface Viewer {
        void counted(int rows);

        void show(Preview preview);

        void refuse(String reason);
    }

    PreviewJob(Control owner, Viewer viewer) {
        display = owner.getDisplay();
        this.viewer = viewer;
        owner.addDisposeListener(event -> cancel());
    }

    void start(Duties duties) {
        cancel();
        UnitSystem units = DisplayUnits.get();
        latest = new Job(Messages.sizing) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                size(this, duties, units, SubMonitor.convert(monitor));
                return Status.OK_STATUS;
            }
        };
        latest.setSystem(true);
        latest.schedule(PAUSE_MILLIS);
    }

    void cancel() {
        if (latest != null) {
            latest.cancel();
            latest = null;
        }
    }

    private void size(Job job, Duties duties, UnitSystem units, SubMonitor monitor) {
        try {
            Preview preview = Preview.of(duties, units, rows -> {
                monitor.checkCanceled();
                if (rows % ROWS_A_STEP == 0) {
                    tell(job, () -> viewer.counted(rows));
                }
            });
            tell(job, () -> viewer.show(preview));
        } catch (IOException e) {
            tell(job, () -> viewer.refuse(duties.shortened(FileErrors.describe(duties.table(), e))));
        } catch (FileFormatException e) {
            tell(job, () -> viewer.refuse(duties.shortened(e.getMessage())));
        }
    }

    private void tell(Job job, Runnable news) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (job == latest) {
                    news.run();
                }
            });
        }
    }
}
