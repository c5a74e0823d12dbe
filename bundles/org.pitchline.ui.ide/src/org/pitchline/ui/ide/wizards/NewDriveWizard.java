package org.pitchline.ui.ide.wizards;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.pitchline.api.extensions.Extensions;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.io.DriveFiles;
import org.pitchline.ui.preferences.DisplayUnits;
import org.pitchline.ui.search.SearchWizardPage;
import org.pitchline.ui.session.DriveSession;

/** Makes a drive from a duty, from a belt that is to be replaced, from an example, or empty. */
public final class NewDriveWizard extends Wizard implements INewWizard {
    private record Search(DriveSession session, SearchWizardPage page) {}

    /** One search for each starting point, so that going back and choosing another loses nothing that was typed. */
    private final Map<StartingPoint, Search> searches = new HashMap<>();

    private IWorkbench workbench;
    private StartPage first;
    private ReplacePage replacement;

    @Override
    public void init(IWorkbench newWorkbench, IStructuredSelection selection) {
        workbench = newWorkbench;
        setWindowTitle(Messages.title);
        setForcePreviousAndNextButtons(true);
        try {
            first = new StartPage(StartingPoint.all(), selection);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        addPage(first);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        if (page != first || !first.start().source().hasSecondPage()) {
            return null;
        }
        if (first.start().source() == StartingPoint.Source.DUTY) {
            return searches.computeIfAbsent(first.start(), this::newSearch).page();
        }
        if (replacement == null) {
            replacement = new ReplacePage();
            addPage(replacement);
        }
        return replacement;
    }

    @Override
    public boolean canFinish() {
        IWizardPage current = getContainer().getCurrentPage();
        return first.isPageComplete()
                && (!first.start().source().hasSecondPage()
                        || current != null && current != first && current.isPageComplete());
    }

    @Override
    public boolean performFinish() {
        Drive drive = chosenDrive();
        drive.setName(first.driveName());
        IFile file = first.file();
        try {
            first.folder().ensure();
            file.create(new ByteArrayInputStream(DriveFiles.toBytes(drive)), false, null);
            IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
            BasicNewResourceWizard.selectAndReveal(file, window);
            IDE.openEditor(window.getActivePage(), file);
            return true;
        } catch (CoreException e) {
            MessageDialog.openError(getShell(), Messages.title, NLS.bind(Messages.failed, e.getMessage()));
            return false;
        }
    }

    private Drive chosenDrive() {
        if (first.start().source() == StartingPoint.Source.BELT) {
            return replacement.drive();
        }
        Search search = searches.get(first.start());
        if (search == null) {
            return first.start().drive().get();
        }
        search.page().applyChoice();
        return search.session().drive();
    }

    private Search newSearch(StartingPoint start) {
        var session = new DriveSession(start.drive().get(), Extensions.calculator(), Extensions.catalog());
        session.showIn(DisplayUnits.get());
        var page = new SearchWizardPage(session);
        addPage(page);
        return new Search(session, page);
    }
}
