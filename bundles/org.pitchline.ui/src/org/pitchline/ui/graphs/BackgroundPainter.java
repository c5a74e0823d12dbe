package org.pitchline.ui.graphs;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.pitchline.ui.jobs.UiThread;

/** Paints one chart's graphs off the UI thread. Of the requests that come while it is busy, only the last is painted. */
final class BackgroundPainter {
    private final AtomicReference<Painting.Request> waiting = new AtomicReference<>();
    private final Job job;
    private Painting.Request asked;

    BackgroundPainter(Widget owner, Consumer<Painting> painted) {
        Executor uiThread = UiThread.of(owner);
        job = Job.createSystem(Messages.drawing, monitor -> {
            Painting.Request request = waiting.getAndSet(null);
            if (request == null) {
                return;
            }
            Painting painting = Painting.of(request);
            uiThread.execute(() -> painted.accept(painting));
        });
        owner.addDisposeListener(event -> job.cancel());
    }

    /** Asking again for the same does nothing, so a graph that cannot be painted is logged only once. */
    void paint(Painting.Request request) {
        if (!request.equals(asked)) {
            asked = request;
            waiting.set(request);
            job.schedule();
        }
    }
}
