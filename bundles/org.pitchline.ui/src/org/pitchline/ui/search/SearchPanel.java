package org.pitchline.ui.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.pitchline.api.extensions.Installed;
import org.pitchline.calc.search.Proposal;
import org.pitchline.calc.search.SearchRequest;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.model.drive.DriveFactory;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.ui.editor.DriveSession;
import org.pitchline.ui.inputs.FieldGroup;
import org.pitchline.ui.inputs.Forms;
import org.pitchline.ui.inputs.InputForm;
import org.pitchline.ui.pages.SideBySide;

/** The duty and the limits, beside the designs that meet them. It searches again whenever either changes. */
final class SearchPanel {
    private final DriveSession session;
    private final Composite control;
    private final InputForm form;
    private final LimitFields limits;
    private final SearchResults results;

    /**
     * @param dutyFirst true where the duty has yet to be entered
     * @param choiceChanged told when {@link #choice} may have changed
     * @param chosen told of a double click or Enter on a design
     */
    SearchPanel(
            Composite parent,
            FormToolkit toolkit,
            DriveSession session,
            boolean dutyFirst,
            Runnable choiceChanged,
            Runnable chosen) {
        this.session = session;
        control = SideBySide.create(parent, toolkit, InputForm.CHARACTERS);
        form = new InputForm(control, toolkit, session);
        List<FieldGroup> duty = Forms.duty();
        // The running load or the motion is all that a first search needs.
        int above = dutyFirst ? 2 : 0;
        form.add(duty.subList(0, above));
        limits = new LimitFields(form, session, this::search);
        form.add(duty.subList(above, duty.size()));
        form.refresh();
        control.getDisplay().asyncExec(this::scrollToTop);
        results = new SearchResults(control, toolkit, session, new SearchResults.Actions() {
            @Override
            public void choiceChanged() {
                choiceChanged.run();
            }

            @Override
            public void chosen() {
                chosen.run();
            }

            @Override
            public void ease(SearchRequest eased) {
                SearchPanel.this.ease(eased);
            }
        });
    }

    Composite control() {
        return control;
    }

    /** Has room for one more button. */
    Composite bar() {
        return results.bar();
    }

    Optional<Proposal> choice() {
        return results.choice();
    }

    void refresh() {
        form.refresh();
        search();
    }

    /** Gives the drive the selected design, as one undo step. */
    void applyChoice() {
        choice().ifPresent(design -> session.edit(NLS.bind(Messages.applyStep, design.orderCode()), design::applyTo));
    }

    /** The focus arrives before the form has its size, and scrolls it. */
    private void scrollToTop() {
        if (!form.isDisposed()) {
            form.setOrigin(0, 0);
        }
    }

    private void search() {
        limits.refresh();
        Optional<BeltCatalog> catalog = searchable();
        if (limits.unreadable().isPresent()) {
            results.refuse(NLS.bind(Messages.unreadable, limits.unreadable().get()));
        } else if (catalog.isEmpty()) {
            results.refuse(Messages.noCatalog);
        } else {
            results.search(limits.request(), catalog.get());
        }
    }

    /** Without the profiles in which the drive's own catalogue has errors; empty if that cannot be read. */
    private Optional<BeltCatalog> searchable() {
        Optional<Path> file = session.linkedCatalog().file();
        if (file.isEmpty()) {
            return session.drive().getCatalog() == null ? Optional.of(session.catalog()) : Optional.empty();
        }
        try {
            return Optional.of(Installed.catalogs().load(file.get()).sound());
        } catch (IOException | FileFormatException e) {
            return Optional.empty();
        }
    }

    private void ease(SearchRequest eased) {
        int belts = eased.duty().belt().count();
        if (belts != session.result().design().input().belt().count()) {
            session.edit(Messages.changeBelts, drive -> {
                if (drive.getBelt() == null) {
                    drive.setBelt(DriveFactory.eINSTANCE.createBelt());
                }
                drive.getBelt().setCount(belts);
            });
        }
        limits.ease(eased.limits());
    }
}
