package org.pitchline.validation;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.io.ModelFormat;

/** The contents that editors have not yet saved. A file's markers show those, so that they agree with its editor. */
public final class UnsavedFiles {
    /** A property of each file whose markers have shown unsaved contents. It is persistent, because markers survive a crash too. */
    private static final QualifiedName EDITED = new QualifiedName("org.pitchline.validation", "edited");

    /** For each editor, with the one that was changed last at the end. A file can be open in several. */
    private static final Map<Object, Unsaved> HELD = new LinkedHashMap<>();

    private record Unsaved(IFile file, byte[] contents) {}

    private UnsavedFiles() {}

    /** Makes a file's markers show an editor's contents, in place of any that the editor held before. */
    public static synchronized void hold(Object editor, IFile file, byte[] contents) {
        Unsaved before = HELD.get(editor);
        if (before == null || !before.file().equals(file) || !Arrays.equals(before.contents(), contents)) {
            forget(editor);
            HELD.put(editor, new Unsaved(file, contents));
            if (before == null || !before.file().equals(file)) {
                FileValidator.validateLater(file);
            }
        }
    }

    /** Makes the markers show the saved file again, or the changes in another of its editors. */
    public static synchronized void forget(Object editor) {
        Unsaved before = HELD.remove(editor);
        if (before != null) {
            FileValidator.validateLater(before.file());
        }
    }

    private static synchronized Optional<byte[]> contentsOf(IFile file) {
        return HELD.values().stream()
                .filter(unsaved -> unsaved.file().equals(file))
                .reduce((earlier, later) -> later)
                .map(Unsaved::contents);
    }

    /** Reads a file's unsaved contents, or else the file itself. */
    static <T extends EObject> T read(IFile file, ModelFormat<T> format)
            throws IOException, FileFormatException, CoreException {
        Optional<byte[]> contents = contentsOf(file);
        if (contents.isEmpty()) {
            return WorkspaceDrives.read(file, format);
        }
        file.setPersistentProperty(EDITED, "yes");
        return format.read(contents.get(), file.getName());
    }

    /**
     * Corrects the markers that still show changes which an earlier run did not save. The property stays: the workspace
     * stores markers only now and then, so a second crash would bring the wrong ones back.
     */
    static void validateLeftOver(IProgressMonitor monitor) throws CoreException {
        for (FileKind kind : FileKind.values()) {
            for (IFile file : kind.under(ResourcesPlugin.getWorkspace().getRoot())) {
                if (file.getPersistentProperty(EDITED) != null) {
                    FileValidator.validate(List.of(file), monitor);
                }
            }
        }
    }
}
