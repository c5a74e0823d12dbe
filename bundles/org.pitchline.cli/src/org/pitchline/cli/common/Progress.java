package org.pitchline.cli.common;

import java.io.PrintWriter;
import java.util.function.Function;

/** Shows on standard error how far a long run has come. A short one shows nothing. */
public final class Progress implements AutoCloseable {
    private static final long SECOND = 1_000_000_000L;

    private final PrintWriter err;
    private final Function<Integer, String> wording;
    private final boolean terminal = System.console() != null;
    private long due = System.nanoTime() + 2 * SECOND;
    private int done;
    private int shown;

    /** @param wording of the count so far */
    public Progress(PrintWriter err, Function<Integer, String> wording) {
        this.err = err;
        this.wording = wording;
    }

    public void step() {
        done++;
        if (System.nanoTime() - due >= 0) {
            // A terminal's line is written over; a log gets few lines.
            due = System.nanoTime() + (terminal ? SECOND / 4 : 5 * SECOND);
            String text = wording.apply(done);
            shown = terminal ? text.length() : 0;
            err.print(text + (terminal ? "\r" : System.lineSeparator()));
            err.flush();
        }
    }

    @Override
    public void close() {
        if (shown > 0) {
            err.print(" ".repeat(shown) + "\r");
            err.flush();
        }
    }
}
