package org.pitchline.ui.ide.export;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.FrameworkUtil;
import org.pitchline.model.io.FileErrors;

/** Exports the selected drives, or else the one in the active editor. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private static final int MESSAGE_MILLIS = 15_000;

    private IWorkbenchPage workbenchPage;
    private ExportPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle(Messages.title);
        setNeedsProgressMonitor(true);
        IDialogSettings settings = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
                .getDialogSettings();
        setDialogSettings(DialogSettings.getOrCreateSection(settings, "export"));
        workbenchPage = workbench.getActiveWorkbenchWindow().getActivePage();
        IEditorPart editor = workbenchPage.getActiveEditor();
        boolean resources = selection.stream().anyMatch(each -> Adapters.adapt(each, IResource.class) != null);
        boolean fromEditor = editor != null && (!resources || workbenchPage.getActivePart() == editor);
        try {
            page = new ExportPage(DriveSource.all(), fromEditor ? new StructuredSelection(editor) : selection);
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        List<ExportFile> outputs = page.outputs();
        Path folder = page.folder();
        if (!mayReplace(outputs.stream()
                .map(ExportFile::name)
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList())) {
            return false;
        }
        page.formats().remember();
        Export export;
        try {
            export = new Export(outputs, folder, page.formats().options());
            getContainer().run(true, true, export);
        } catch (IOException e) {
            MessageDialog.openError(getShell(), Messages.failedTitle, FileErrors.reason(e));
            return false;
        } catch (InterruptedException e) {
            return false;
        } catch (InvocationTargetException e) {
            StatusManager.getManager()
                    .handle(Status.error(Messages.title, e.getCause()), StatusManager.LOG | StatusManager.BLOCK);
            return false;
        }
        if (export.failure().isPresent()) {
            MessageDialog.openError(
                    getShell(), Messages.failedTitle, export.failure().get());
            return false;
        }
        if (page.opensAfterwards()) {
            Program.launch(folder.resolve(outputs.get(0).name()).toString());
        }
        showInStatusLine(NLS.bind(
                Messages.done,
                outputs.size() == 1 ? folder.resolve(outputs.get(0).name()) : folder));
        return true;
    }

    private boolean mayReplace(List<String> existing) {
        if (existing.isEmpty()) {
            return true;
        }
        String question = existing.size() == 1
                ? NLS.bind(Messages.overwriteOne, existing.get(0))
                : NLS.bind(Messages.overwriteMany, existing.size(), existing.get(0));
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        getShell(),
                        Messages.replaceTitle,
                        question,
                        SWT.SHEET,
                        Messages.replace,
                        IDialogConstants.CANCEL_LABEL)
                == 0;
    }

    private void showInStatusLine(String message) {
        IWorkbenchPart part = workbenchPage.getActivePart();
        IActionBars bars = null;
        if (part instanceof IEditorPart editor) {
            bars = editor.getEditorSite().getActionBars();
        } else if (part instanceof IViewPart view) {
            bars = view.getViewSite().getActionBars();
        }
        if (bars != null) {
            IStatusLineManager line = bars.getStatusLineManager();
            line.setMessage(message);
            Display.getCurrent().timerExec(MESSAGE_MILLIS, () -> line.setMessage(null));
        }
    }
}
