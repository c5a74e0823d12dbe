package org.pitchline.ui.catalog.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.pitchline.model.catalog.CatalogPackage.Literals;
import org.pitchline.model.catalog.SourcedValue;
import org.pitchline.ui.fields.Keys;
import org.pitchline.ui.fields.PendingText;
import org.pitchline.ui.help.Help;
import org.pitchline.ui.help.Topic;
import org.pitchline.ui.layout.Layouts;
import org.pitchline.ui.session.RecordedEdit;

/** The catalogue's tree, the entries of the selected list, the fields of the selected part, and the audit. */
final class CatalogPage extends Composite {
    private static final int MOST_LISTS = 12;

    private final CatalogSession session;
    private final List<Button> adders = new ArrayList<>();
    private final Button delete;
    private final SashForm details;
    private final BranchTree tree;
    private final EntryTable table;
    private final EntryForm form;
    private final AuditList audit;

    CatalogPage(Composite parent, FormToolkit toolkit, CatalogSession session, Runnable importer) {
        super(parent, SWT.NONE);
        this.session = session;
        toolkit.adapt(this);
        Help.offer(this, Topic.OWN_BELTS::address);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(this);
        Composite bar = toolkit.createComposite(this);
        RowLayoutFactory.fillDefaults().spacing(5).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(bar);
        button(toolkit, bar, Messages.importTable, importer);
        for (int i = 0; i < MOST_LISTS; i++) {
            int index = i;
            adders.add(button(
                    toolkit,
                    bar,
                    "",
                    () -> add(CatalogEdits.listsAround(branch()).get(index))));
        }
        delete = button(toolkit, bar, "", this::delete);
        SashForm rows = Layouts.split(this, SWT.VERTICAL);
        Layouts.filling().applyTo(rows);
        SashForm columns = Layouts.split(rows, SWT.HORIZONTAL);
        tree = new BranchTree(columns, session, this::moved);
        details = Layouts.split(columns, SWT.HORIZONTAL);
        table = new EntryTable(details);
        form = new EntryForm(details, toolkit, session);
        audit = new AuditList(rows, finding -> reveal(finding.element(), finding.feature()));
        rows.setWeights(5, 1);
        columns.setWeights(1, 3);
        details.setWeights(3, 2);
        table.control().addListener(SWT.Selection, event -> moved());
        table.control().addListener(SWT.DefaultSelection, event -> form.focus(null));
        table.control().addListener(SWT.KeyDown, event -> {
            if (Keys.HERE.isDelete(event)) {
                delete();
            }
        });
        session.listen(this, this::refresh);
        refresh();
    }

    /** @param feature whose field gets the focus; null for the first */
    void reveal(EObject element, EStructuralFeature feature) {
        PendingText.around(this).commit();
        tree.select(Branch.holding(element));
        table.show(branch(), session.findings());
        table.select(element);
        showSelection();
        form.focus(element instanceof SourcedValue ? element.eContainmentFeature() : feature);
    }

    /** Selects the entry that an undo or redo has changed, unless it is shown already. */
    void showChange(List<RecordedEdit.Target> targets) {
        List<RecordedEdit.Target> edited = targets.stream()
                .filter(target -> target.feature().getEType() != Literals.PUBLICATION
                        || !target.feature().isMany())
                .toList();
        if (edited.isEmpty() || edited.stream().anyMatch(this::shows)) {
            return;
        }
        RecordedEdit.Target first = edited.get(0);
        if (Branch.holding(first.element(), first.feature()).equals(Branch.holding(first.element()))) {
            reveal(first.element(), first.feature());
        } else {
            tree.select(Branch.holding(first.element(), first.feature()));
            showSelection();
        }
    }

    private boolean shows(RecordedEdit.Target target) {
        EObject part = target.element() instanceof SourcedValue figure ? figure.eContainer() : target.element();
        return Branch.holding(target.element(), target.feature()).equals(branch())
                && (target.feature().isMany() || selectedPart().equals(Optional.of(part)));
    }

    private static Button button(FormToolkit toolkit, Composite bar, String text, Runnable action) {
        Button button = toolkit.createButton(bar, text, SWT.PUSH);
        button.setLayoutData(new RowData());
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private static void include(Button button, boolean shown) {
        ((RowData) button.getLayoutData()).exclude = !shown;
        button.setVisible(shown);
    }

    private Branch branch() {
        return tree.selected();
    }

    private Optional<EObject> selectedPart() {
        return branch().list().isPresent() ? table.selected() : Optional.of(branch().part());
    }

    private void refresh() {
        tree.refresh();
        audit.show(session.findings());
        showSelection();
    }

    private void moved() {
        PendingText.around(this).commit();
        showSelection();
    }

    private void showSelection() {
        table.show(branch(), session.findings());
        details.setMaximizedControl(branch().list().isPresent() ? null : form);
        form.show(selectedPart().orElse(null));
        List<Branch> lists = CatalogEdits.listsAround(branch());
        for (int i = 0; i < MOST_LISTS; i++) {
            include(adders.get(i), i < lists.size());
            adders.get(i).setText(i < lists.size() ? addLabel(lists.get(i)) : "");
        }
        Optional<EObject> deletable = selectedPart().filter(part -> part.eContainer() != null);
        include(delete, deletable.isPresent());
        delete.setText(deletable
                .map(part -> NLS.bind(Messages.delete, Labels.of(part.eClass())))
                .orElse(""));
        layout(true, true);
    }

    private static String addLabel(Branch list) {
        return NLS.bind(Messages.add, Labels.of(list.list().orElseThrow().getEReferenceType()));
    }

    private void add(Branch list) {
        PendingText.around(this).commit();
        EObject made = CatalogEdits.newPart(list);
        Optional<EObject> after = selectedPart();
        session.edit(addLabel(list), catalog -> CatalogEdits.insert(list, made, after));
        reveal(made, null);
    }

    private void delete() {
        selectedPart()
                .filter(part -> part.eContainer() != null)
                .ifPresent(part -> session.edit(delete.getText(), catalog -> EcoreUtil.remove(part)));
    }
}
