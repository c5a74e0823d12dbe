package org.pitchline.ui.jobs;

import java.util.concurrent.Executor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Runs background work for a widget. Starting again cancels the previous work, and drops its results. */
public final class LatestJob {
    private final String name;
    private final Executor uiThread;
    private Job latest;

    /** The work to run in the background. */
    @FunctionalInterface
    public interface Work {
        /** @param uiThread runs updates on the UI thread, unless newer work has been started */
        void run(IProgressMonitor monitor, Executor uiThread);
    }

    public LatestJob(Widget owner, String name) {
        this.name = name;
        uiThread = UiThread.of(owner);
        owner.addDisposeListener(event -> cancel());
    }

    public void start(int delayMillis, Work work) {
        cancel();
        latest = Job.createSystem(name, monitor -> {
            Job own = Job.getJobManager().currentJob();
            work.run(
                    monitor,
                    update -> uiThread.execute(() -> {
                        if (own == latest) {
                            update.run();
                        }
                    }));
        });
        latest.schedule(delayMillis);
    }

    public void cancel() {
        if (latest != null) {
            latest.cancel();
            latest = null;
        }
    }
}
