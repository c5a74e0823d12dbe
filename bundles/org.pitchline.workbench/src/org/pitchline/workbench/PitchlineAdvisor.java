package org.pitchline.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchAdvisor;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.pitchline.ui.theme.DisabledLook;

/**
 * Sets the workbench up and opens the first files. It extends the IDE's advisor, though that is not API, because the
 * Problems view and the Project Explorer need the images and adapters that only it registers.
 */
final class PitchlineAdvisor extends IDEWorkbenchAdvisor {
    private final List<Path> files;
    private final OpenRequests requests;
    private Optional<IFile> firstExample = Optional.empty();

    PitchlineAdvisor(List<Path> files, OpenRequests requests) {
        this.files = files;
        this.requests = requests;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return DesignPerspective.ID;
    }

    @Override
    public String getMainPreferencePageId() {
        return "org.pitchline.ui.preferences";
    }

    /** Pitchline uses no network. */
    @Override
    protected void activateProxyService() {}

    @Override
    public void preStartup() {
        super.preStartup();
        TrayDialog.setDialogHelpAvailable(false);
        setUpProblemsView();
        fadeDisabledButtonsOfDialogs();
        try {
            firstExample = FirstStart.makeExamples();
        } catch (CoreException | IOException e) {
            StatusManager.getManager().handle(Status.error(Messages.examplesFailed, e), StatusManager.LOG);
        }
    }

    @Override
    public void postStartup() {
        super.postStartup();
        if (files.isEmpty()) {
            firstExample.ifPresent(example -> {
                open(example.getLocation().toPath());
                BasicNewResourceWizard.selectAndReveal(example, window());
            });
        }
        files.forEach(PitchlineAdvisor::open);
        Display display = Display.getCurrent();
        requests.serve(requested -> display.asyncExec(() -> {
            requested.forEach(PitchlineAdvisor::open);
            window().getShell().setMinimized(false);
            window().getShell().forceActive();
        }));
    }

    /**
     * Grouping would hide the first error in a collapsed "Errors" group, and the usual column would cut off most
     * messages. No preference sets these, only the view's saved state.
     */
    private static void setUpProblemsView() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        String problems =
                workbench.getViewRegistry().find(IPageLayout.ID_PROBLEM_VIEW).getId();
        workbench
                .getService(EModelService.class)
                .getPartDescriptor(problems)
                .getPersistedState()
                .put("memento", """
                        <view categoryGroup="none">
                          <columnWidths org.eclipse.ui.ide.severityAndDescriptionField="760"/>
                        </view>""");
    }

    private static void open(Path file) {
        try {
            IDE.openEditorOnFileStore(
                    window().getActivePage(), EFS.getLocalFileSystem().getStore(file.toUri()));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(Status.error(NLS.bind(Messages.cannotOpen, file), e), StatusManager.SHOW);
        }
    }

    private static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElse(
                workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
    }

    /** In the stand-alone product this covers the platform's dialogs too, such as the first page of Import. */
    private static void fadeDisabledButtonsOfDialogs() {
        Display.getCurrent().addFilter(SWT.Show, event -> {
            if (event.widget instanceof Shell shell && shell.getData() instanceof Dialog) {
                DisabledLook.followAllIn(shell);
            }
        });
    }
}
