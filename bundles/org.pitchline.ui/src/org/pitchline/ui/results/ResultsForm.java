package org.pitchline.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.pitchline.calc.result.Design;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.report.content.Summary;
import org.pitchline.ui.fields.Note;
import org.pitchline.ui.layout.Layouts;
import org.pitchline.ui.layout.SectionForm;
import org.pitchline.ui.session.DriveSession;

/** A column of result tables. One that has nothing to show is left out. */
public final class ResultsForm extends SectionForm {
    private final DriveSession session;
    private final List<Runnable> refreshers = new ArrayList<>();

    private ResultsForm(Composite parent, FormToolkit toolkit, DriveSession session) {
        super(parent, toolkit);
        this.session = session;
    }

    /** The lists of single figures, and the fields for a measured tension. */
    public static ResultsForm summaries(Composite parent, FormToolkit toolkit, DriveSession session) {
        var form = new ResultsForm(parent, toolkit, session);
        for (Summary summary : Summary.values()) {
            form.add(summary.title(), (design, units) -> Listings.figures(summary, design, units));
        }
        Section section = form.addSection(Messages.measured);
        var measured = new MeasuredTension((Composite) section.getClient(), session);
        form.refreshers.add(() -> {
            form.show(section, session.result().design().pretension().isPresent());
            measured.refresh();
        });
        return form;
    }

    /** The tables of parts, shafts and spans. */
    public static ResultsForm listings(Composite parent, FormToolkit toolkit, DriveSession session) {
        var form = new ResultsForm(parent, toolkit, session);
        form.add(Messages.order, Listings::order);
        form.add(Messages.shafts, Listings::shafts);
        form.add(Messages.shaftLoads, Listings::shaftLoads);
        form.add(Messages.bearings, Listings::bearings);
        form.add(Messages.spans, Listings::spans);
        form.add(Messages.stiffnessOverStroke, Listings::stiffness);
        form.addFootnote();
        return form;
    }

    /** The table of all load cases, as calculated. */
    public static ResultsForm loadCases(Composite parent, FormToolkit toolkit, DriveSession session) {
        var form = new ResultsForm(parent, toolkit, session);
        form.add(Messages.loadCases, Listings::loadCases);
        return form;
    }

    public void refresh() {
        refreshers.forEach(Runnable::run);
        reflowIfDue();
    }

    private void add(String title, BiFunction<Design, UnitSystem, ResultRows> contents) {
        Section section = addSection(title);
        var table = new ResultTableWidget((Composite) section.getClient(), session);
        refreshers.add(() -> {
            ResultRows figures = contents.apply(session.result().design(), session.units());
            show(section, !figures.isEmpty());
            if (table.show(figures)) {
                reflowSoon();
            }
        });
    }

    private void addFootnote() {
        var note = new Note((Composite) getContent());
        Layouts.fullWidth().applyTo(note);
        refreshers.add(() -> {
            boolean calculated = session.result().design().pretension().isPresent();
            if (note.show(null, calculated ? Messages.estimateNote : Messages.nothingCalculated)) {
                reflowSoon();
            }
        });
    }
}
