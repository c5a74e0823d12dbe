package org.pitchline.ui.ide.fixes;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.pitchline.ui.files.ModelEditor;
import org.pitchline.ui.session.DriveSession;

/** Finds the drives that are open in editors. An editor's contents take precedence over its file. */
public final class OpenDrives {
    private OpenDrives() {}

    /**
     * The editors of all windows. One that was restored at the start and never shown is left out, because it has loaded
     * nothing. The active one comes first, and then those with changes: of a file's several editors, the first counts.
     */
    public static List<IEditorPart> editors() {
        IEditorPart active = Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .orElse(null);
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing((IEditorPart editor) -> editor != active)
                        .thenComparing(editor -> !editor.isDirty()))
                .toList();
    }

    /** An editor's session, if it edits a drive. Its result includes the text that was being typed, and the catalogue as it is now. */
    public static Optional<DriveSession> sessionOf(IEditorPart editor) {
        if (editor instanceof ModelEditor model) {
            model.pendingText().commit();
        }
        Optional<DriveSession> session = Optional.ofNullable(editor.getAdapter(DriveSession.class));
        session.ifPresent(DriveSession::checkCatalog);
        return session;
    }

    public static List<IEditorPart> editorsOf(IFile file) {
        return editors().stream()
                .filter(editor -> file.equals(ResourceUtil.getFile(editor.getEditorInput())))
                .toList();
    }
}
