package org.pitchline.validation;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Validates the drives and catalogues that have changed, and the drives whose catalogue has. */
public final class DriveBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.pitchline.validation.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<IFile> changed = new LinkedHashSet<>();
        if (delta == null) {
            for (FileKind files : FileKind.values()) {
                changed.addAll(files.under(getProject()));
            }
        } else {
            delta.accept(change -> collect(change, changed));
        }
        Set<Path> catalogs = changed.stream()
                .filter(FileKind.CATALOG::includes)
                .map(WorkspaceDrives::pathOf)
                .collect(Collectors.toSet());
        if (!catalogs.isEmpty()) {
            changed.addAll(FileValidator.drivesUsing(catalogs::contains));
        }
        changed.removeIf(file -> !file.exists());
        if (delta == null) {
            unmarkDerived(getProject());
        }
        try {
            FileValidator.validate(changed, monitor);
        } catch (OperationCanceledException e) {
            // Otherwise the files that were not reached would count as validated.
            forgetLastBuiltState();
            throw e;
        }
        return null;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(Problems.TYPE, false, IResource.DEPTH_INFINITE);
    }

    /**
     * Locks the project. Otherwise a file that is saved during the build would be in no build's delta, and keep its old
     * markers.
     */
    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return getProject();
    }

    private static void unmarkDerived(IResource top) throws CoreException {
        for (IMarker marker : top.findMarkers(Problems.TYPE, false, IResource.DEPTH_INFINITE)) {
            if (marker.getResource().isDerived(IResource.CHECK_ANCESTORS)) {
                marker.delete();
            }
        }
    }

    private static boolean collect(IResourceDelta change, Set<IFile> changed) throws CoreException {
        IResource resource = change.getResource();
        if ((change.getFlags() & IResourceDelta.DERIVED_CHANGED) != 0) {
            if (resource.isDerived(IResource.CHECK_ANCESTORS)) {
                unmarkDerived(resource);
            } else {
                for (FileKind kind : FileKind.values()) {
                    changed.addAll(kind.under(resource));
                }
            }
        }
        int contents = IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.LOCAL_CHANGED;
        if (resource instanceof IFile file
                && (change.getKind() != IResourceDelta.CHANGED || (change.getFlags() & contents) != 0)) {
            if (FileKind.of(file.getName()).isPresent() && !file.isDerived(IResource.CHECK_ANCESTORS)) {
                changed.add(file);
            } else if (change.getMovedFromPath() != null) {
                // Markers move with a file, even into a derived folder or to a name that is no longer a drive's.
                file.deleteMarkers(Problems.TYPE, false, IResource.DEPTH_ZERO);
            }
        }
        return true;
    }
}
