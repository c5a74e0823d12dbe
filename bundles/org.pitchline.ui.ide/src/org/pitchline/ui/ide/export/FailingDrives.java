package org.pitchline.ui.ide.export;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Control;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.ui.jobs.LatestJob;

/** Finds the chosen drives that do not pass their checks. It works in the background, because thousands may be chosen. */
final class FailingDrives {
    private final LatestJob job;
    private final Runnable changed;
    private List<DriveSource> chosen = List.of();
    private List<DriveSource> failing = List.of();

    /** @param changed runs on the UI thread once the drives are calculated */
    FailingDrives(Control owner, Runnable changed) {
        job = new LatestJob(owner, Messages.checking);
        this.changed = changed;
    }

    /** Calculates the drives, unless they are the same as at the last call. */
    void check(List<DriveSource> drives) {
        if (drives.equals(chosen)) {
            return;
        }
        chosen = drives;
        failing = List.of();
        List<DriveSource.Reader> readers =
                drives.stream().map(DriveSource::reader).toList();
        job.start(0, (monitor, uiThread) -> {
            List<DriveSource> found = IntStream.range(0, drives.size())
                    .takeWhile(i -> !monitor.isCanceled())
                    .filter(i -> fails(readers.get(i)))
                    .mapToObj(drives::get)
                    .toList();
            uiThread.execute(() -> {
                failing = found;
                changed.run();
            });
        });
    }

    /** Empty if every drive passes, and until they are calculated. */
    Optional<String> warning() {
        return failing.stream()
                .findFirst()
                .map(first -> failing.size() == 1
                        ? NLS.bind(Messages.oneFails, first.fileName())
                        : NLS.bind(Messages.manyFail, failing.size(), first.fileName()));
    }

    private static boolean fails(DriveSource.Reader reader) {
        try {
            return !reader.read().result().ok();
        } catch (IOException | FileFormatException e) {
            // The export writes nothing for such a file, and says why.
            return false;
        }
    }
}
