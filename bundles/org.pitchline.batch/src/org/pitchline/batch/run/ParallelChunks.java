package org.pitchline.batch.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Works on a long run of items with every core, a chunk at a time, so that results keep their order and memory stays flat. */
public final class ParallelChunks<T, R> {
    private static final int SIZE = 256;

    private final Function<T, R> work;
    private final Sink<R> sink;
    private final List<T> waiting = new ArrayList<>(SIZE);

    /** Takes the results, on the thread that adds the items. */
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    public ParallelChunks(Function<T, R> work, Sink<R> sink) {
        this.work = work;
        this.sink = sink;
    }

    public void add(T item) throws IOException {
        waiting.add(item);
        if (waiting.size() == SIZE) {
            flush();
        }
    }

    /** Processes the items that are still waiting. Call it after the last item. */
    public void flush() throws IOException {
        // Starting the pool's threads would cost a single drive more than it saves.
        List<R> results = (waiting.size() == SIZE ? waiting.parallelStream() : waiting.stream())
                .map(work)
                .toList();
        waiting.clear();
        for (R result : results) {
            sink.accept(result);
        }
    }
}
