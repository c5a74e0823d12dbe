package org.pitchline.ui.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pitchline.ui.layout.ColumnFit;
import org.pitchline.ui.layout.Layouts;
import org.pitchline.ui.layout.SectionForm;
import org.pitchline.ui.results.ResultRows.Cell;
import org.pitchline.ui.session.DriveSelection;
import org.pitchline.ui.session.DriveSession;

/** Shows figures in a table as high as its rows. A click on one selects its calculation. */
final class ResultTableWidget {
    private static final int FILLER = 12;

    private final DriveSession session;
    private final Table table;
    private final ColumnFit fit;
    private List<String> headings = List.of();
    private List<List<Cell>> rows = List.of();
    private int column;

    /** Takes both columns of its parent's grid. */
    ResultTableWidget(Composite parent, DriveSession session) {
        this.session = session;
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.H_SCROLL);
        Layouts.fullWidth().span(2, 1).applyTo(table);
        fit = new ColumnFit(table, 0, column -> "");
        table.addListener(SWT.Selection, event -> select());
        table.addListener(SWT.MouseDown, this::clicked);
        table.addListener(SWT.KeyDown, this::pressed);
        table.addListener(SWT.Resize, event -> table.getDisplay().asyncExec(this::fitHeight));
        var menu = new Menu(table);
        addItem(menu, Messages.copy, this::copyCell);
        addItem(menu, Messages.copyAll, this::copyTable);
        table.setMenu(menu);
    }

    /** Shows the figures, and tells whether they differ from the last. */
    boolean show(ResultRows figures) {
        boolean changed = !rows.equals(figures.rows()) || !headings.equals(figures.headings());
        if (changed) {
            headings = figures.headings();
            rows = figures.rows();
            fill();
        }
        int selected = rowOf(session.selection());
        if (selected < 0) {
            table.deselectAll();
        } else if (!table.isFocusControl()) {
            table.select(selected);
        }
        return changed;
    }

    private void fill() {
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        // Columns come and go with the drive, and each has its own alignment.
        if (table.getColumnCount() != columns + 1) {
            List.of(table.getColumns()).forEach(TableColumn::dispose);
        }
        // One more column, which stays empty: GTK stretches the last to the table's edge.
        for (int i = table.getColumnCount(); i <= columns && columns > 0; i++) {
            new TableColumn(table, i < columns && rows.get(0).get(i).number() ? SWT.RIGHT : SWT.LEFT).setWidth(FILLER);
        }
        table.setHeaderVisible(!headings.isEmpty());
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            table.getItem(i).setText(rows.get(i).stream().map(Cell::text).toArray(String[]::new));
        }
        fit.show(headings.isEmpty() ? Collections.nCopies(columns, "") : headings.subList(0, columns));
        ((GridData) table.getLayoutData()).heightHint = height();
    }

    private int height() {
        return (headings.isEmpty() ? 0 : fit.headerHeight()) + rows.size() * table.getItemHeight() + 2;
    }

    /** The true height of rows and heading is known only once they are on screen. */
    private void fitHeight() {
        if (!table.isDisposed() && ((GridData) table.getLayoutData()).heightHint != height()) {
            ((GridData) table.getLayoutData()).heightHint = height();
            SectionForm.reflowAround(table);
        }
    }

    private int rowOf(DriveSelection selection) {
        for (int i = 0; i < rows.size() && !selection.equals(DriveSelection.WHOLE); i++) {
            if (rows.get(i).stream().anyMatch(cell -> cell.selection().equals(selection))) {
                return i;
            }
        }
        return selection.equals(DriveSelection.WHOLE) && table.isFocusControl() ? table.getSelectionIndex() : -1;
    }

    private void clicked(Event event) {
        var point = new Point(event.x, event.y);
        TableItem item = table.getItem(point);
        if (item != null) {
            column = 0;
            for (int i = 0; i < rows.get(0).size(); i++) {
                column = item.getBounds(i).contains(point) ? i : column;
            }
            table.select(table.indexOf(item));
            select();
        }
    }

    private void pressed(Event event) {
        if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copyCell();
        } else if (!rows.isEmpty() && (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)) {
            column = Math.floorMod(
                    column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1),
                    rows.get(0).size());
            select();
        }
    }

    private void select() {
        if (table.getSelectionIndex() >= 0) {
            session.select(rows.get(table.getSelectionIndex()).get(column).selection());
        }
    }

    private void copyCell() {
        if (table.getSelectionIndex() >= 0) {
            copy(rows.get(table.getSelectionIndex()).get(column).text());
        }
    }

    private void copyTable() {
        List<String> lines = new ArrayList<>(headings.isEmpty() ? List.of() : List.of(String.join("\t", headings)));
        rows.forEach(row -> lines.add(String.join(
                "\t",
                row.stream()
                        .map(ResultRows.Cell::text)
                        .map(ResultTableWidget::guardedFromFormulas)
                        .toList())));
        copy(String.join(System.lineSeparator(), lines));
    }

    /** A spreadsheet would take a name that starts like a formula for one. */
    private static String guardedFromFormulas(String text) {
        return (text.matches("(?s)([=+@]|-\\D).*") ? "'" : "") + text.replaceAll("[\t\r\n]", " ");
    }

    private void copy(String text) {
        if (!text.isEmpty()) {
            var clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private static void addItem(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
