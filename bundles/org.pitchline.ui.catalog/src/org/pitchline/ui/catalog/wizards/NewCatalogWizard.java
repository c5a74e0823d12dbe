package org.pitchline.ui.catalog.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.catalog.CatalogFactory;
import org.pitchline.model.io.CatalogFiles;
import org.pitchline.model.io.FileEndings;
import org.pitchline.ui.catalog.editor.CatalogEditor;
import org.pitchline.ui.help.DialogPages;
import org.pitchline.ui.help.Topic;

/** Makes an empty catalogue in the workspace, and opens it. */
public final class NewCatalogWizard extends Wizard implements INewWizard {
    private IWorkbenchPage workbenchPage;
    private WizardNewFileCreationPage page;

    /** The contents of an empty catalogue that is named after its file. */
    static byte[] emptyCatalog(String fileName) {
        Catalog catalog = CatalogFactory.eINSTANCE.createCatalog();
        catalog.setName(FileEndings.stem(fileName));
        return CatalogFiles.toBytes(catalog);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle(Messages.newWindow);
        workbenchPage = workbench.getActiveWorkbenchWindow().getActivePage();
        page = new WizardNewFileCreationPage(Messages.newWindow, selection) {
            @Override
            public void createControl(Composite parent) {
                super.createControl(parent);
                DialogPages.setUp(getControl(), Topic.OWN_BELTS);
            }

            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(emptyCatalog(getFileName()));
            }
        };
        page.setTitle(Messages.newTitle);
        page.setDescription(Messages.newDescription);
        page.setFileExtension(CatalogFiles.EXTENSION);
        page.setFileName("belts." + CatalogFiles.EXTENSION);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        try {
            return file != null && IDE.openEditor(workbenchPage, file, CatalogEditor.ID) != null;
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            return true;
        }
    }
}
