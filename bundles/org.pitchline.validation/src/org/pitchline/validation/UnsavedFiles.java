package org.pitchline.validation;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.io.ModelFormat;

/** The contents that editors have not yet saved. A file's markers show those, so that they agree with its editor. */
public final class UnsavedFiles {
    /** A property of each file whose markers have shown unsaved contents. It is persistent, because markers survive a crash too. */
    private static final QualifiedName EDITED = new QualifiedName("org.pitchline.validation", "edited");

    private static final Map<IFile, byte[]> CONTENTS = new ConcurrentHashMap<>();

    private UnsavedFiles() {}

    public static void hold(IFile file, byte[] contents) {
        if (!Arrays.equals(CONTENTS.put(file, contents), contents)) {
            validateLater(file);
        }
    }

    /** Makes the markers show the saved file again. */
    public static void forget(IFile file) {
        if (CONTENTS.remove(file) != null) {
            validateLater(file);
        }
    }

    /** Reads a file's unsaved contents, or else the file itself. */
    static <T extends EObject> T read(IFile file, ModelFormat<T> format)
            throws IOException, FileFormatException, CoreException {
        byte[] contents = CONTENTS.get(file);
        if (contents == null) {
            return WorkspaceDrives.read(file, format);
        }
        file.setPersistentProperty(EDITED, "yes");
        return format.read(contents, file.getName());
    }

    /** Corrects the markers that still show changes which the last run did not save. */
    static void validateLeftOver(IProgressMonitor monitor) throws CoreException {
        for (FileKind kind : FileKind.values()) {
            for (IFile file : kind.under(ResourcesPlugin.getWorkspace().getRoot())) {
                if (file.getPersistentProperty(EDITED) != null) {
                    file.setPersistentProperty(EDITED, null);
                    FileValidator.validate(List.of(file), monitor);
                }
            }
        }
    }

    private static void validateLater(IFile file) {
        Job job = new WorkspaceJob(Messages.validating) {
            @Override
            public IStatus runInWorkspace(IProgressMonitor monitor) {
                if (file.exists()
                        && FileKind.of(file.getName()).isPresent()
                        && !file.isDerived(IResource.CHECK_ANCESTORS)) {
                    FileValidator.validate(List.of(file), monitor);
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == BuilderSetup.class;
            }
        };
        job.setRule(file);
        job.setSystem(true);
        job.schedule();
    }
}
