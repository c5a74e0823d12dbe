package org.pitchline.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Retries a rename. Windows and its shares refuse to rename an open file, and a virus scanner opens each new file for a
 * moment.
 */
final class LockedFiles {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(10);
    /** The number of pauses between tries. Each is twice as long as the last, so they add up to 2.5 s. */
    private static final int PAUSES = 8;

    private LockedFiles() {}

    @FunctionalInterface
    interface Rename {
        void run() throws IOException;
    }

    static void retry(Path file, Rename rename) throws IOException {
        retry(file, rename, pause -> LockSupport.parkNanos(pause.toNanos()));
    }

    static void retry(Path file, Rename rename, Consumer<Duration> wait) throws IOException {
        for (int pauses = 0; ; pauses++) {
            try {
                rename.run();
                return;
            } catch (FileSystemException e) {
                if (!mayBeLocked(e)) {
                    throw e;
                }
                if (pauses == PAUSES) {
                    throw stillLocked(file, e);
                }
                wait.accept(FIRST_PAUSE.multipliedBy(1L << pauses));
            }
        }
    }

    /** Whether a failure may be a sharing violation, for which Java has no exception class. */
    private static boolean mayBeLocked(FileSystemException failure) {
        return failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class;
    }

    private static IOException stillLocked(Path file, FileSystemException cause) {
        var failure = new FileSystemException(
                file.toString(),
                null,
                "It cannot be replaced (%s). If another program has it open, close it there"
                        .formatted(FileErrors.reason(cause).strip()));
        failure.initCause(cause);
        return failure;
    }
}
