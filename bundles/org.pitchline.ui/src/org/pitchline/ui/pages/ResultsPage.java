package org.pitchline.ui.pages;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.pitchline.ui.layout.SideBySide;
import org.pitchline.ui.results.ResultsForm;
import org.pitchline.ui.session.DrivePage;
import org.pitchline.ui.session.DriveSession;

/** Every calculated figure that a designer or a fitter needs. */
final class ResultsPage implements DrivePage {
    private static final int SUMMARY_CHARACTERS = 63;

    private final ResultsForm summaries;
    private final ResultsForm listings;

    ResultsPage(Composite parent, FormToolkit toolkit, DriveSession session) {
        Composite page = SideBySide.create(parent, toolkit, SUMMARY_CHARACTERS);
        summaries = ResultsForm.summaries(page, toolkit, session);
        listings = ResultsForm.listings(page, toolkit, session);
    }

    @Override
    public void refresh() {
        summaries.refresh();
        listings.refresh();
    }
}
