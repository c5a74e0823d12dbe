package org.pitchline.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.pitchline.model.io.FileErrors;
import org.pitchline.model.io.FileFormatException;

/** Offers the unsaved changes that a workbench left when it was killed. Closing the question keeps them for the next start. */
public final class Recovery {
    private static final int RESTORE = 0;
    private static final int DISCARD = 1;

    private Recovery() {}

    /** Asks about the left-over copies, if there are any. Call it on the UI thread. */
    public static void offer(IWorkbenchPage page) {
        List<RecoveryCopy> copies = new ArrayList<>();
        var lines = new StringJoiner("\n");
        try {
            for (RecoveryCopy copy : RecoveryCopy.leftOver()) {
                describe(copy).ifPresent(line -> {
                    copies.add(copy);
                    lines.add(line.replace("&", "&&"));
                });
            }
        } catch (IOException e) {
            tellFailure(RecoveryCopy.folder(), e);
        }
        if (copies.isEmpty()) {
            return;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                page.getWorkbenchWindow().getShell(),
                Messages.recoveryTitle,
                NLS.bind(Messages.recoveryQuestion, lines),
                SWT.NONE,
                Messages.restore,
                Messages.discard,
                Messages.askLater);
        for (RecoveryCopy copy : copies) {
            try {
                if (answer == RESTORE) {
                    restore(copy, page);
                }
                if (answer == RESTORE || answer == DISCARD) {
                    copy.delete();
                }
            } catch (IOException | FileFormatException | CoreException e) {
                tellFailure(copy.path(), e);
            }
        }
    }

    /** The copy's line in the question; empty if the copy is damaged, or equals the saved file. */
    private static Optional<String> describe(RecoveryCopy copy) {
        try {
            RecoveryCopy.Origin origin = copy.origin();
            EditedFile file = EditedFile.at(origin.file());
            byte[] present = file.readOrNull();
            if (Arrays.equals(present, Files.readAllBytes(copy.path()))) {
                copy.delete();
                return Optional.empty();
            }
            String line = !file.exists()
                    ? Messages.copyOfMissing
                    : origin.isUnchanged(present) ? Messages.copyOf : Messages.copyOfChanged;
            String time = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                    .format(Files.getLastModifiedTime(copy.path()).toInstant().atZone(ZoneId.systemDefault()));
            return Optional.of(NLS.bind(line, file.input().getToolTipText(), time));
        } catch (IOException | CoreException e) {
            tellFailure(copy.path(), e);
            return Optional.empty();
        }
    }

    private static void restore(RecoveryCopy copy, IWorkbenchPage page)
            throws IOException, FileFormatException, CoreException {
        RecoveryCopy.Origin origin = copy.origin();
        IEditorInput input = EditedFile.at(origin.file()).input();
        // Look the editor up by the copy's name, because the user may have chosen a text editor for the file itself.
        String id = Stream.of(PlatformUI.getWorkbench()
                        .getEditorRegistry()
                        .getEditors(copy.path().getFileName().toString()))
                .map(IEditorDescriptor::getId)
                .filter(each -> each.startsWith("org.pitchline."))
                .findFirst()
                .orElseThrow(() -> new IOException(Messages.noEditor));
        IEditorPart opened = page.openEditor(input, id, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
        if (opened != null && opened.isDirty()) {
            opened = page.openEditor(input, id, true, IWorkbenchPage.MATCH_NONE);
        }
        if (!(opened instanceof ModelEditor editor)) {
            throw new IOException(Messages.noEditor);
        }
        editor.restore(Files.readAllBytes(copy.path()), origin);
    }

    private static void tellFailure(Path copy, Exception cause) {
        String reason = cause instanceof IOException failure ? FileErrors.reason(failure) : cause.getMessage();
        MessageDialog.openError(null, Messages.recoveryTitle, NLS.bind(Messages.recoveryFailed, copy, reason));
    }
}
