package org.pitchline.ui.files;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.statushandlers.StatusManager;
import org.pitchline.model.io.FileErrors;
import org.pitchline.validation.UnsavedFiles;

/** Passes an editor's unsaved contents on, to its recovery copy and to its file's markers. */
final class UnsavedChanges {
    private final RecoveryCopy copy;
    private final Job writer = Job.createSystem(Messages.recoveryTitle, (ICoreRunnable) monitor -> writeInBackground());
    private volatile Optional<Draft> due = Optional.empty();
    private boolean held;
    private boolean failed;

    private record Draft(RecoveryCopy.Origin origin, byte[] contents) {}

    UnsavedChanges(String extension) {
        copy = RecoveryCopy.fresh(extension);
    }

    /** @param known the file as the editor last read or wrote it; null if it could not */
    void hold(EditedFile file, byte[] known, byte[] contents) {
        held = true;
        due = Optional.of(new Draft(RecoveryCopy.Origin.of(file.recoveryLocation(), known), contents));
        writer.schedule();
        file.inWorkspace()
                .ifPresentOrElse(each -> UnsavedFiles.hold(this, each, contents), () -> UnsavedFiles.forget(this));
    }

    /**
     * Call it when the changes were saved, undone or discarded. It deletes the copy at once, because the workbench may
     * be about to exit.
     */
    void drop() {
        if (!held) {
            return;
        }
        held = false;
        due = Optional.empty();
        UnsavedFiles.forget(this);
        try {
            write();
        } catch (IOException e) {
            ILog.of(UnsavedChanges.class).warn(copy.path().toString(), e);
        }
    }

    /** Writes or deletes the copy on the calling thread. */
    synchronized void write() throws IOException {
        Optional<Draft> draft = due;
        if (draft.isPresent()) {
            copy.write(draft.get().origin(), draft.get().contents());
        } else {
            copy.delete();
        }
    }

    /** A full disk is reported once, and not at every edit. */
    private void writeInBackground() {
        try {
            write();
            failed = false;
        } catch (IOException e) {
            if (!failed) {
                StatusManager.getManager()
                        .handle(
                                Status.warning(NLS.bind(Messages.noRecoveryCopy, FileErrors.reason(e)), e),
                                StatusManager.SHOW | StatusManager.LOG);
            }
            failed = true;
        }
    }
}
