package org.pitchline.ui.ide.fixes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.pitchline.ui.files.ModelEditor;
import org.pitchline.ui.session.DriveSession;

/** Finds the drives that are open in editors. An editor's contents take precedence over its file. */
public final class OpenDrives {
    private OpenDrives() {}

    /**
     * The editors of all windows. One that was restored at the start and never shown is left out, because it has loaded
     * nothing.
     */
    public static List<IEditorPart> editors() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Commits the text that is being typed in an editor, and returns its session if it edits a drive. */
    public static Optional<DriveSession> sessionOf(IEditorPart editor) {
        if (editor instanceof ModelEditor model) {
            model.pendingText().commit();
        }
        return Optional.ofNullable(editor.getAdapter(DriveSession.class));
    }

    public static List<IEditorPart> editorsOf(IFile file) {
        return editors().stream()
                .filter(editor -> file.equals(ResourceUtil.getFile(editor.getEditorInput())))
                .toList();
    }
}
