package org.pitchline.ui.files;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.pitchline.model.io.FileErrors;
import org.pitchline.ui.fields.PendingText;

/**
 * Keeps an editor and its file in step, and asks the user before changes in either would be lost. It compares contents,
 * because time stamps miss quick changes and report writes that changed nothing.
 */
final class FileSync {
    private final ModelEditor editor;
    /** The file as it was last read or written; null if it could not be read. */
    private byte[] known;
    /** The file as it was when the user chose to keep the editor's changes. */
    private byte[] declined;

    private boolean busy;
    private boolean fileMissing;
    private boolean restored;
    private final UnsavedChanges unsaved;

    FileSync(ModelEditor editor) {
        this.editor = editor;
        unsaved = new UnsavedChanges(editor.extension());
    }

    /** Whether the editor needs saving even with no edit: its file is gone or has changed, or it shows a recovery copy. */
    boolean differsFromFile() {
        return fileMissing || restored || declined != null;
    }

    /** Keeps the editor's present contents safe from a crash. */
    void holdChanges(byte[] contents) {
        if (!fileMissing && declined == null && Arrays.equals(contents, known)) {
            unsaved.drop();
        } else {
            unsaved.hold(editor.file(), known, contents);
        }
    }

    void dropChanges() {
        unsaved.drop();
    }

    /**
     * Records that the editor now shows a recovery copy, and writes a new copy before it returns, so that the old one
     * can be deleted.
     */
    void restored(byte[] contents, RecoveryCopy.Origin origin) throws IOException {
        restored = true;
        fileMissing = !editor.file().exists();
        known = editor.file().readOrNull();
        if (!origin.isUnchanged(known)) {
            // The user has been told of the change, and a save asks before it overwrites it.
            declined = known;
            known = null;
        }
        holdChanges(contents);
        unsaved.write();
    }

    byte[] read() throws IOException {
        known = null;
        declined = null;
        fileMissing = false;
        restored = false;
        known = editor.file().read();
        return known;
    }

    /** Saves the model, and returns whether that succeeded. */
    boolean save() {
        return whileBusy(() -> commitTypedText()
                && (editor.file().isWritable() ? mayOverwrite() && write(editor.file()) : askAndWrite()));
    }

    void saveAs() {
        whileBusy(() -> commitTypedText() && askAndWrite());
    }

    /**
     * Acts on a change or deletion of the file, if there has been one.
     *
     * @param removed whether the workspace has said that the file was removed, and not moved
     */
    void check(boolean removed) {
        EditedFile file = editor.file();
        if (busy || !file.isWritable()) {
            return;
        }
        if (file.inWorkspace().filter(each -> !each.getProject().isAccessible()).isPresent() || !file.exists()) {
            if (removed || file.inWorkspace().isEmpty()) {
                whileBusy(() -> fileGone(removed));
            } else {
                refreshLater(file.inWorkspace().get());
            }
            return;
        }
        byte[] present = editor.file().readOrNull();
        if (present == null || Arrays.equals(present, known) || editor.isDirty() && Arrays.equals(present, declined)) {
            return;
        }
        if (!editor.isDirty() || whileBusy(dialogs(file)::confirmReplace)) {
            editor.revert();
        } else {
            declined = present;
        }
    }

    /**
     * Commits the typed text, and returns whether to go on saving. Text that cannot be read is left out only if the
     * user agrees.
     */
    private boolean commitTypedText() {
        PendingText typing = editor.pendingText();
        typing.commit();
        while (typing.firstInvalid().isPresent()) {
            PendingText.Entry unreadable = typing.firstInvalid().orElseThrow();
            if (!dialogs(editor.file()).confirmEarlierValue(unreadable)) {
                editor.goTo(unreadable.text());
                return false;
            }
            unreadable.discard();
        }
        return true;
    }

    private boolean askAndWrite() {
        return dialogs(editor.file())
                .askTarget(editor.extension())
                .map(EditedFile::new)
                .map(this::write)
                .orElse(false);
    }

    private boolean mayOverwrite() {
        return !editor.file().exists()
                || Arrays.equals(known, editor.file().readOrNull())
                || dialogs(editor.file()).confirmOverwrite();
    }

    private boolean write(EditedFile target) {
        editor.pendingText().commit();
        try {
            byte[] contents = editor.contentsFor(target);
            target.write(contents, editor.getSite().getShell());
            known = contents;
        } catch (IOException e) {
            dialogs(target).tellSaveFailed(FileErrors.reason(e));
            return false;
        }
        declined = null;
        fileMissing = false;
        restored = false;
        editor.savedIn(target);
        return true;
    }

    /**
     * @param insist whether to ask until the changes are saved or discarded; after its Delete, the workbench closes the
     * editor without asking
     */
    private boolean fileGone(boolean insist) {
        if (fileMissing) {
            return false;
        }
        do {
            FileDialogs.DeletedFileChoice choice = editor.isDirty()
                    ? dialogs(editor.file()).askAboutDeletedFile()
                    : FileDialogs.DeletedFileChoice.CLOSE;
            if (choice == FileDialogs.DeletedFileChoice.CLOSE) {
                return editor.getSite().getPage().closeEditor(editor, false);
            }
            fileMissing = true;
            if (choice == FileDialogs.DeletedFileChoice.SAVE_AS && askAndWrite()) {
                return true;
            }
        } while (insist && !editor.getSite().getWorkbenchWindow().getWorkbench().isClosing());
        return false;
    }

    /**
     * A workspace file may be missing because it is being moved. A refresh after the move reports whether it was moved
     * or deleted.
     */
    private static void refreshLater(IFile file) {
        Job refresh = Job.createSystem(
                file.getName(), (ICoreRunnable) monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor));
        refresh.setRule(file.getWorkspace().getRuleFactory().refreshRule(file));
        refresh.schedule();
    }

    /** A dialog runs the event loop, in which the file must not be checked and asked about again. */
    private boolean whileBusy(BooleanSupplier action) {
        busy = true;
        try {
            return action.getAsBoolean();
        } finally {
            busy = false;
        }
    }

    private FileDialogs dialogs(EditedFile file) {
        return new FileDialogs(editor.getSite().getShell(), file);
    }
}
