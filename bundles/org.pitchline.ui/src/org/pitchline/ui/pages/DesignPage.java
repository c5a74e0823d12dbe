package org.pitchline.ui.pages;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.pitchline.calc.findings.Place;
import org.pitchline.ui.canvas.LayoutCanvas;
import org.pitchline.ui.editor.DriveSession;
import org.pitchline.ui.fields.SectionForm;
import org.pitchline.ui.inputs.Forms;
import org.pitchline.ui.inputs.InputForm;
import org.pitchline.ui.results.CheckBars;
import org.pitchline.ui.results.FindingList;

/** The inputs, beside the drawing, the checks and the findings. */
final class DesignPage implements DrivePage {
    private final InputForm inputs;
    private final CheckBars checks;
    private final FindingList findings;

    DesignPage(Composite parent, FormToolkit toolkit, DriveSession session, Consumer<Place> reveal) {
        Composite page = SideBySide.create(parent, toolkit, InputForm.CHARACTERS);
        inputs = new InputForm(page, toolkit, session);
        inputs.add(Forms.design());
        SashForm results = DrivePage.split(page, SWT.VERTICAL);
        new LayoutCanvas(results, session);
        SashForm judgement = DrivePage.split(results, SWT.HORIZONTAL);
        checks = new CheckBars(pane(judgement, toolkit, Messages.checks), session);
        findings = new FindingList(pane(judgement, toolkit, Messages.findings), session, reveal);
        GridDataFactory filling =
                GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(1, SWT.DEFAULT);
        filling.applyTo(checks);
        filling.applyTo(findings);
        results.setWeights(55, 45);
        judgement.setWeights(45, 55);
    }

    @Override
    public void refresh() {
        inputs.refresh();
        findings.refresh();
        if (checks.refresh()) {
            SectionForm.reflowAround(checks);
        }
    }

    @Override
    public boolean shows(Place place) {
        return inputs.shows(place);
    }

    @Override
    public void reveal(Place place) {
        inputs.reveal(place);
    }

    private static Composite pane(Composite parent, FormToolkit toolkit, String title) {
        return (Composite) new SectionForm(parent, toolkit).addSection(title).getClient();
    }
}
