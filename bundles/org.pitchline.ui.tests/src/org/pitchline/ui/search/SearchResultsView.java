package org.pitchline.ui.search;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;

/** The search, on the editor's page or in a wizard, as a user sees and works it. */
public record SearchResultsView(Widgets widgets) {
    /** Waits until the search that the last change has started has ended. */
    public SearchResultsView await() {
        Ui.until("the search has ended", () -> !widgets.texts().contains("Searching…"));
        return this;
    }

    /** Enters a value, and waits for the new list. */
    public SearchResultsView enter(String label, String text) {
        widgets.enter(label, text);
        return await();
    }

    public Table designs() {
        return widgets.all(Table.class).get(0);
    }

    /** The cells under a heading. */
    public List<String> column(String heading) {
        int index = List.of(designs().getColumns()).indexOf(heading(heading));
        return Widgets.cells(designs()).stream().map(row -> row.get(index)).toList();
    }

    public void sortBy(String heading) {
        Widgets.send(heading(heading), SWT.Selection, new Event());
    }

    /** Selects designs by their belts. */
    public void select(String... belts) {
        designs()
                .setSelection(Stream.of(belts).mapToInt(column("Belt")::indexOf).toArray());
        Widgets.send(designs(), SWT.Selection, new Event());
    }

    /** A row of the comparison, without its label. */
    public List<String> compared(String label) {
        return Widgets.cells(widgets.all(Table.class).get(1)).stream()
                .filter(row -> row.get(0).equals(label))
                .map(row -> row.subList(1, row.size()))
                .findFirst()
                .orElseThrow();
    }

    public boolean says(String words) {
        return widgets.texts().stream().anyMatch(text -> text.contains(words));
    }

    public boolean canApply() {
        return widgets.first(Button.class, "Apply", button -> button.getText().equals("Apply"))
                .isEnabled();
    }

    private TableColumn heading(String text) {
        return Stream.of(designs().getColumns())
                .filter(column -> column.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }
}
