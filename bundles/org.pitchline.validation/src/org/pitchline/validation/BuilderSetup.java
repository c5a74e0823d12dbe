package org.pitchline.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.osgi.util.NLS;
import org.pitchline.api.extensions.Extensions;

/** Gives the builder to every project that has a drive or a catalogue, so that users need set nothing up. */
public final class BuilderSetup extends WorkspaceJob implements IResourceChangeListener {
    /** A property of a project: the fingerprint of the plug-ins that made its markers. */
    private static final QualifiedName VALIDATED_BY = new QualifiedName("org.pitchline.validation", "plugins");

    private static BuilderSetup running;
    private final Set<IProject> waiting = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean catalogsUnknown = new AtomicBoolean(true);
    private final AtomicBoolean leftOversUnchecked = new AtomicBoolean();

    private BuilderSetup() {
        super(Messages.validating);
        setSystem(true);
        setPriority(BUILD);
        setRule(ResourcesPlugin.getWorkspace().getRoot());
    }

    /** Sets up the existing projects, corrects the markers that a crash left, and from now on follows every change. */
    public static synchronized void start() {
        if (running == null) {
            running = new BuilderSetup();
            IWorkspace workspace = ResourcesPlugin.getWorkspace();
            workspace.addResourceChangeListener(running, IResourceChangeEvent.POST_CHANGE);
            running.waiting.addAll(List.of(workspace.getRoot().getProjects()));
        }
        running.leftOversUnchecked.set(true);
        running.schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == BuilderSetup.class;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta change : event.getDelta().getAffectedChildren()) {
            IProject project = change.getResource().getProject();
            if (change.getKind() == IResourceDelta.REMOVED) {
                catalogsUnknown.set(true);
                schedule();
            } else if ((change.getFlags() & (IResourceDelta.OPEN | IResourceDelta.DESCRIPTION)) != 0
                    || addsOurFile(change)) {
                waiting.add(project);
                schedule();
            }
        }
    }

    @Override
    public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
        for (IProject project : List.copyOf(waiting)) {
            waiting.remove(project);
            try {
                setUp(project, monitor);
            } catch (CoreException e) {
                ILog.of(BuilderSetup.class).warn(NLS.bind(Messages.noBuilder, project.getName()), e);
            }
        }
        // No builder hears of a catalogue that changed while the workbench was closed, or that went with its project.
        if (catalogsUnknown.getAndSet(false)) {
            FileValidator.validate(FileValidator.drivesUsing(catalog -> true), monitor);
        }
        if (leftOversUnchecked.getAndSet(false)) {
            UnsavedFiles.validateLeftOver(monitor);
        }
        return Status.OK_STATUS;
    }

    private static void setUp(IProject project, IProgressMonitor monitor) throws CoreException {
        if (!project.isAccessible()) {
            return;
        }
        IProjectDescription description = project.getDescription();
        List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
        if (builders.stream().noneMatch(builder -> DriveBuilder.ID.equals(builder.getBuilderName()))) {
            if (FileKind.DRIVE.under(project).isEmpty()
                    && FileKind.CATALOG.under(project).isEmpty()) {
                return;
            }
            ICommand builder = description.newCommand();
            builder.setBuilderName(DriveBuilder.ID);
            builders.add(builder);
            description.setBuildSpec(builders.toArray(ICommand[]::new));
            project.setDescription(description, null);
        }
        // Another version, rule or catalogue may give an unchanged drive other findings.
        String plugins = Extensions.fingerprint();
        if (!plugins.equals(project.getPersistentProperty(VALIDATED_BY))) {
            project.build(IncrementalProjectBuilder.FULL_BUILD, DriveBuilder.ID, null, monitor);
            project.setPersistentProperty(VALIDATED_BY, plugins);
        }
    }

    private static boolean addsOurFile(IResourceDelta change) {
        if (change.getResource().getType() == IResource.FILE) {
            return change.getKind() == IResourceDelta.ADDED
                    && FileKind.of(change.getResource().getName()).isPresent();
        }
        return Arrays.stream(change.getAffectedChildren()).anyMatch(BuilderSetup::addsOurFile);
    }
}
