package org.pitchline.workbench;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** Files on the left, and problems and explanations below. The editor keeps enough room on a laptop's screen. */
public final class DesignPerspective implements IPerspectiveFactory {
    static final String ID = "org.pitchline.workbench.perspective";
    private static final List<String> BELOW = List.of(
            IPageLayout.ID_PROBLEM_VIEW,
            "org.pitchline.ui.calculationView",
            CatalogHandler.VIEW,
            IPageLayout.ID_PROP_SHEET);

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("files", IPageLayout.LEFT, 0.18f, layout.getEditorArea())
                .addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.6f, "files").addView(IPageLayout.ID_OUTLINE);
        BELOW.forEach(layout.createFolder("below", IPageLayout.BOTTOM, 0.77f, layout.getEditorArea())::addView);

        BELOW.forEach(layout::addShowViewShortcut);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addNewWizardShortcut("org.pitchline.ui.ide.newDrive");
        layout.addNewWizardShortcut("org.pitchline.ui.catalog.new");
        layout.addNewWizardShortcut(BasicNewProjectResourceWizard.WIZARD_ID);
        layout.addNewWizardShortcut(BasicNewFolderResourceWizard.WIZARD_ID);
    }
}
