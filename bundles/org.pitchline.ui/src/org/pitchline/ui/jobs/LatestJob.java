package org.pitchline.ui.jobs;

import java.util.concurrent.Executor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Work in the background for a widget. Starting anew cancels the last, and only the latest is heard from. */
public final class LatestJob {
    private final String name;
    private final Executor uiThread;
    private Job latest;

    /** What is done off the UI thread. */
    @FunctionalInterface
    public interface Work {
        /** @param tell runs news on the UI thread, unless this work has been overtaken */
        void run(IProgressMonitor monitor, Executor tell);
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
                    news -> uiThread.execute(() -> {
                        if (own == latest) {
                            news.run();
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
