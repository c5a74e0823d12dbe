package org.pitchline.ui.catalog.editor;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.pitchline.catalog.audit.AuditFinding;

/** The entries of one list, such as a profile's ratings. Columns that are empty in every row are hidden. */
final class EntryTable {
    private static final int COLUMN_GAP = 12;
    private static final int LEAST_COLUMNS = 2;

    private final Table table;
    private List<EObject> entries = List.of();

    EntryTable(Composite parent) {
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        new TableColumn(table, SWT.NONE);
    }

    Table control() {
        return table;
    }

    Optional<EObject> selected() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(entries.get(table.getSelectionIndex()));
    }

    void select(EObject entry) {
        if (entries.contains(entry)) {
            table.setSelection(entries.indexOf(entry));
        }
    }

    /** Shows a list. The selected entry stays selected; if it was deleted, the row in its place is selected. */
    void show(Branch branch, List<AuditFinding> findings) {
        Optional<EObject> before = selected();
        int place = table.getSelectionIndex();
        boolean sameList = !Collections.disjoint(new HashSet<>(entries), branch.entries());
        entries = branch.entries();
        List<EntryValue> all = branch.list()
                .map(list -> EntryValue.of(list.getEReferenceType()))
                .orElse(List.of());
        List<EntryValue> values = all.stream()
                .filter(value -> all.indexOf(value) < LEAST_COLUMNS
                        || entries.stream().anyMatch(entry -> entry.eIsSet(value.feature())))
                .toList();
        // The first column holds the findings' signs, and the last stays empty: GTK stretches it to the table's edge.
        while (table.getColumnCount() < values.size() + 2) {
            new TableColumn(table, SWT.NONE);
        }
        while (table.getColumnCount() > values.size() + 2) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        table.setItemCount(entries.size());
        for (int row = 0; row < entries.size(); row++) {
            EObject entry = entries.get(row);
            String sign = AuditList.sign(findings.stream().filter(finding -> finding.element() == entry));
            table.getItem(row)
                    .setText(Stream.of(Stream.of(sign), values.stream().map(value -> value.text(entry)), Stream.of(""))
                            .flatMap(texts -> texts)
                            .toArray(String[]::new));
        }
        layOut(values);
        int row = before.filter(entries::contains)
                .map(entries::indexOf)
                .orElse(sameList ? Math.min(place, entries.size() - 1) : 0);
        table.setSelection(row);
    }

    private void layOut(List<EntryValue> values) {
        table.getColumn(0).setWidth(3 * COLUMN_GAP);
        table.getColumn(values.size() + 1).setText("");
        table.getColumn(values.size() + 1).setWidth(COLUMN_GAP);
        for (int i = 0; i < values.size(); i++) {
            EntryValue value = values.get(i);
            String unit = value.isNumber() ? value.notation().unit() : "";
            TableColumn column = table.getColumn(i + 1);
            column.setText(
                    unit.isEmpty()
                            ? Labels.of(value.feature())
                            : NLS.bind(Messages.counted, Labels.of(value.feature()), unit));
            column.setAlignment(value.isNumber() ? SWT.RIGHT : SWT.LEFT);
            column.pack();
            column.setWidth(column.getWidth() + COLUMN_GAP);
        }
    }
}
