package org.pitchline.ui.search;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.pitchline.ui.fields.PendingText;
import org.pitchline.ui.help.DialogPages;
import org.pitchline.ui.help.Topic;
import org.pitchline.ui.preferences.DisplayUnits;
import org.pitchline.ui.session.DriveSession;

/** A wizard's step that takes a duty into the session's drive, and is complete once a design for it is selected. */
public final class SearchWizardPage extends WizardPage {
    private static final int WIDTH_CHARACTERS = 160;
    private static final int HEIGHT_CHARACTERS = 30;

    private final DriveSession session;
    private SearchPanel panel;

    /** The session's drive has two pulleys; its kind may still change. */
    public SearchWizardPage(DriveSession session) {
        super("search", Messages.wizardTitle, null);
        this.session = session;
        setDescription(Messages.wizardDescription);
        setPageComplete(false);
    }

    /** Gives the session's drive the selected design. */
    public void applyChoice() {
        panel.applyChoice();
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        var toolkit = new FormToolkit(parent.getDisplay());
        Composite page = toolkit.createComposite(parent);
        page.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().applyTo(page);
        new PendingText().cover(page);
        panel = new SearchPanel(
                page,
                toolkit,
                session,
                true,
                () -> setPageComplete(panel.choice().isPresent()),
                () -> {});
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(WIDTH_CHARACTERS), convertHeightInCharsToPixels(HEIGHT_CHARACTERS))
                .applyTo(panel.control());
        session.showIn(DisplayUnits.get());
        session.listen(page, change -> panel.refresh());
        setControl(page);
        DialogPages.setUp(page, Topic.SEARCH);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            panel.refresh();
            panel.focusDuty();
        }
    }
}
