package org.pitchline.ui.ide.wizards;

import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;

/** A project or folder of the workspace, typed or picked. It takes three columns of a grid, and need not exist yet. */
public final class FolderField {
    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final Text text;

    /** The field starts with the selected resource's folder. */
    public FolderField(Composite parent, IStructuredSelection selection, Runnable changed) {
        new Label(parent, SWT.NONE).setText(Messages.folder);
        text = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(text);
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        IResource start = selected instanceof IFile ? selected.getParent() : selected;
        boolean usable = start != null && start.isAccessible() && start.getProject() != null;
        text.setText(usable ? start.getFullPath().makeRelative().toString() : Messages.defaultFolder);
        text.addListener(SWT.Modify, event -> changed.run());
        var browse = new Button(parent, SWT.PUSH);
        browse.setText(Messages.browse);
        browse.addListener(SWT.Selection, event -> browse());
    }

    public IPath path() {
        return IPath.fromOSString(text.getText().strip()).makeAbsolute().removeTrailingSeparator();
    }

    /** Why the entered folder cannot be used; empty if it can. */
    public Optional<String> problem() {
        IPath path = path();
        if (path.segmentCount() == 0) {
            return Optional.of(Messages.noFolder);
        }
        IStatus valid = workspace.validatePath(path.toString(), IResource.PROJECT | IResource.FOLDER);
        if (!valid.isOK()) {
            return Optional.of((valid.isMultiStatus() ? valid.getChildren()[0] : valid).getMessage());
        }
        IProject project = workspace.getRoot().getProject(path.segment(0));
        if (project.exists() && !project.isOpen()) {
            return Optional.of(NLS.bind(Messages.closedProject, project.getName()));
        }
        return workspace.getRoot().findMember(path) instanceof IFile file
                ? Optional.of(NLS.bind(Messages.notAFolder, file.getName()))
                : Optional.empty();
    }

    /** Makes the project and the folders, as far as they are missing. */
    public IContainer ensure() throws CoreException {
        return new ContainerGenerator(path()).generateContainer(null);
    }

    private void browse() {
        var dialog = new ContainerSelectionDialog(text.getShell(), workspace.getRoot(), false, Messages.chooseFolder);
        dialog.showClosedProjects(false);
        if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
            text.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
        }
    }
}
