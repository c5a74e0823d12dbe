package org.pitchline.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.pitchline.model.io.CatalogFiles;
import org.pitchline.model.io.DriveFiles;
import org.pitchline.model.io.FileEndings;

/** The files that are validated. */
public enum FileKind {
    DRIVE(DriveFiles.EXTENSION),
    CATALOG(CatalogFiles.EXTENSION);

    private final String extension;

    FileKind(String extension) {
        this.extension = extension;
    }

    public static Optional<FileKind> of(String fileName) {
        for (FileKind kind : values()) {
            if (FileEndings.has(fileName, kind.extension)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    public boolean includes(IResource resource) {
        return resource.getType() == IResource.FILE && of(resource.getName()).equals(Optional.of(this));
    }

    /** The files of this kind at or under a resource, except derived copies that other builders make. */
    public List<IFile> under(IResource top) throws CoreException {
        List<IFile> files = new ArrayList<>();
        if (top.isAccessible()) {
            top.accept(
                    proxy -> {
                        if (proxy.getType() == IResource.FILE
                                && !proxy.isDerived()
                                && of(proxy.getName()).equals(Optional.of(this))) {
                            files.add((IFile) proxy.requestResource());
                        }
                        return !proxy.isDerived();
                    },
                    IResource.NONE);
        }
        return files;
    }
}
