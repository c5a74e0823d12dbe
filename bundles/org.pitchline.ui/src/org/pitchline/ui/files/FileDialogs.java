package org.pitchline.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.part.FileEditorInput;
import org.pitchline.ui.fields.PendingText;

/** What an editor asks and tells the user about its file. Closing a dialog always keeps the user's work. */
record FileDialogs(Shell shell, EditedFile file) {
    /** What to do with unsaved changes to a file that is gone. */
    enum DeletedFileChoice {
        SAVE_AS,
        CLOSE,
        KEEP_OPEN
    }

    boolean confirmReplace() {
        return ask(Messages.changedTitle, Messages.changed, Messages.keep, Messages.replace) == 1;
    }

    boolean confirmRevert() {
        return ask(Messages.revertTitle, Messages.revertQuestion, Messages.keep, Messages.discard) == 1;
    }

    boolean confirmOverwrite() {
        return ask(Messages.changedTitle, Messages.overwriteQuestion, IDialogConstants.CANCEL_LABEL, Messages.overwrite)
                == 1;
    }

    boolean confirmEarlierValue(PendingText.Entry unread) {
        String question = NLS.bind(
                        Messages.unread, unread.label(), unread.text().getText())
                .replace("&", "&&");
        return MessageDialog.open(
                        MessageDialog.WARNING,
                        shell,
                        Messages.unreadTitle,
                        question,
                        SWT.NONE,
                        Messages.correct,
                        Messages.saveEarlier)
                == 1;
    }

    DeletedFileChoice askAboutDeletedFile() {
        return switch (ask(Messages.deletedTitle, Messages.deleted, Messages.saveAs, Messages.discard)) {
            case 0 -> DeletedFileChoice.SAVE_AS;
            case 1 -> DeletedFileChoice.CLOSE;
            default -> DeletedFileChoice.KEEP_OPEN;
        };
    }

    void tellSaveFailed(String reason) {
        MessageDialog.openError(
                shell,
                Messages.saveFailedTitle,
                NLS.bind(Messages.saveFailed, file.input().getName(), reason));
    }

    /** Asks where to save: in the workspace for a file of the workspace, and otherwise anywhere. */
    Optional<IEditorInput> askTarget(String extension) {
        Optional<IFile> original =
                file.inWorkspace().filter(each -> each.getProject().isAccessible());
        return original.isPresent() ? askInWorkspace(original.get(), extension) : askOnDisk(extension);
    }

    private Optional<IEditorInput> askInWorkspace(IFile original, String extension) {
        var dialog = new SaveAsDialog(shell);
        dialog.setOriginalFile(original);
        if (dialog.open() != Window.OK || dialog.getResult() == null) {
            return Optional.empty();
        }
        IPath path = dialog.getResult();
        boolean complete = extension.equalsIgnoreCase(path.getFileExtension());
        IFile target = original.getWorkspace().getRoot().getFile(complete ? path : path.addFileExtension(extension));
        return unlessDeclined(new FileEditorInput(target), complete);
    }

    private Optional<IEditorInput> askOnDisk(String extension) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(Messages.saveAsTitle);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFileName(file.input().getName());
        file.path().ifPresent(path -> dialog.setFilterPath(path.getParent().toString()));
        String name = dialog.open();
        if (name == null) {
            return Optional.empty();
        }
        boolean complete = extension.equalsIgnoreCase(IPath.fromOSString(name).getFileExtension());
        Path path = Path.of(complete ? name : name + "." + extension);
        try {
            return unlessDeclined(EditedFile.at(path.toUri()).input(), complete);
        } catch (CoreException e) {
            tellSaveFailed(e.getMessage());
            return Optional.empty();
        }
    }

    /** Asks before overwriting. The file dialogs do so too, but only for the name as typed, without the added ending. */
    private Optional<IEditorInput> unlessDeclined(IEditorInput target, boolean asked) {
        boolean agreed = asked
                || !new EditedFile(target).exists()
                || MessageDialog.openQuestion(shell, Messages.saveAsTitle, NLS.bind(Messages.exists, target.getName()));
        return agreed ? Optional.of(target) : Optional.empty();
    }

    private int ask(String title, String question, String... answers) {
        String text = NLS.bind(question, file.input().getName());
        return MessageDialog.open(MessageDialog.QUESTION, shell, title, text, SWT.NONE, answers);
    }
}
