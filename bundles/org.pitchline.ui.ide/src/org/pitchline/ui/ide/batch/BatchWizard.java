package org.pitchline.ui.ide.batch;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.pitchline.model.units.UnitSystem;

/** Imports a spreadsheet of duties as drives and as a table of results. */
public final class BatchWizard extends Wizard implements IImportWizard {
    private IWorkbenchWindow window;
    private BatchPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        window = workbench.getActiveWorkbenchWindow();
        setWindowTitle(Messages.title);
        setNeedsProgressMonitor(true);
        page = new BatchPage(selection);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            IContainer folder = page.folder().ensure();
            if (folder.getLocation() == null) {
                throw new CoreException(Status.error(Messages.notLocal));
            }
            return finish(new BatchImport(page.duties(), folder), folder);
        } catch (CoreException e) {
            ErrorDialog.openError(getShell(), Messages.failedTitle, null, e.getStatus());
        } catch (InvocationTargetException e) {
            StatusManager.getManager()
                    .handle(Status.error(Messages.failedTitle, e.getCause()), StatusManager.LOG | StatusManager.BLOCK);
        } catch (InterruptedException e) {
            page.setMessage(Messages.cancelled, IMessageProvider.INFORMATION);
        }
        return false;
    }

    private boolean finish(BatchImport batch, IContainer folder)
            throws InvocationTargetException, InterruptedException {
        if (page.wantsDrives()) {
            run(folder, monitor -> batch.writeDrives(false, monitor));
            if (batch.failures().isEmpty() && !batch.kept().isEmpty() && mayReplace(batch.kept())) {
                run(folder, monitor -> batch.writeDrives(true, monitor));
            }
        }
        if (page.wantsResults() && batch.failures().isEmpty()) {
            UnitSystem units = page.preview().units();
            run(folder, monitor -> batch.writeResults(units, monitor));
        }
        batch.first().ifPresent(file -> BasicNewResourceWizard.selectAndReveal(file, window));
        List<IStatus> failures = batch.failures();
        if (!failures.isEmpty()) {
            String summary = NLS.bind(Messages.someFailed, failures.get(0).getMessage(), failures.size());
            ErrorDialog.openError(
                    getShell(),
                    Messages.failedTitle,
                    null,
                    new MultiStatus(BatchWizard.class, 0, failures.toArray(IStatus[]::new), summary, null));
        }
        return failures.isEmpty();
    }

    /** Runs the work as one change of the workspace, so that the builder runs only once. */
    private void run(IContainer folder, ICoreRunnable work) throws InvocationTargetException, InterruptedException {
        getContainer().run(true, true, monitor -> {
            try {
                folder.getWorkspace().run(work, folder.getProject(), IWorkspace.AVOID_UPDATE, monitor);
            } catch (CoreException e) {
                throw new InvocationTargetException(e);
            }
        });
    }

    private boolean mayReplace(List<String> names) {
        String question =
                NLS.bind(names.size() == 1 ? Messages.replaceOne : Messages.replaceMany, names.get(0), names.size());
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        getShell(),
                        Messages.replaceTitle,
                        question,
                        SWT.SHEET,
                        Messages.keep,
                        Messages.replace)
                == 1;
    }
}
