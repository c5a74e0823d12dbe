package org.pitchline.ui.catalog.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pitchline.report.document.Block;
import org.pitchline.report.document.Cell;
import org.pitchline.ui.fields.Note;
import org.pitchline.ui.layout.Layouts;
import org.pitchline.ui.theme.Mark;
import org.pitchline.ui.theme.Palette;

/** Shows the rows of a table that hold every word of a filter. A figure that is not as printed has a sign and a colour. */
final class FigureTable extends Composite {
    private static final int COLUMN_GAP = 12;

    private final Table table;
    private final Note note;
    private Block.Table contents = new Block.Table(List.of(), List.of());
    private List<Integer> shownRows = List.of();

    FigureTable(Composite parent, Runnable selected, Runnable chosen) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(this);
        note = new Note(this);
        Layouts.fullWidth().indent(8, 8).applyTo(note);
        table = new Table(this, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        Layouts.filling().applyTo(table);
        table.addListener(SWT.Selection, event -> selected.run());
        table.addListener(SWT.DefaultSelection, event -> chosen.run());
    }

    void show(Block.Table next, String filter, String whenEmpty) {
        List<Integer> rows = IntStream.range(0, next.rows().size())
                .filter(row -> matches(next.rows().get(row), filter))
                .boxed()
                .toList();
        if (!next.equals(contents) || !rows.equals(shownRows)) {
            contents = next;
            shownRows = rows;
            fill();
        }
        note.show(null, next.rows().isEmpty() ? whenEmpty : Messages.noRow);
        if (Layouts.include(note, rows.isEmpty()) | Layouts.include(table, !rows.isEmpty())) {
            layout();
        }
    }

    /** The selected row's index in the unfiltered table. */
    Optional<Integer> selectedRow() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(shownRows.get(table.getSelectionIndex()));
    }

    private static boolean matches(List<Cell> row, String filter) {
        String text = row.stream()
                .map(Cell::text)
                .collect(Collectors.joining(" ", " ", ""))
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(filter.toLowerCase(Locale.ROOT)
                        .replaceAll("(\\d),(\\d)", "$1.$2")
                        .split("\\s+"))
                .allMatch(word -> text.contains(" " + word));
    }

    private void fill() {
        table.removeAll();
        List<Block.Column> columns = contents.columns();
        for (int i = table.getColumnCount(); i < columns.size(); i++) {
            new TableColumn(table, columns.get(i).numeric() ? SWT.RIGHT : SWT.LEFT);
        }
        for (int row : shownRows) {
            var item = new TableItem(table, SWT.NONE);
            for (int i = 0; i < columns.size(); i++) {
                Cell cell = contents.rows().get(row).get(i);
                boolean marked = cell.runs().get(0).style() == Cell.Style.CAUTION;
                item.setText(i, (marked ? Mark.WARNING.glyph() + " " : "") + cell.text());
                item.setForeground(i, marked ? Palette.of(table).warning() : null);
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            TableColumn column = table.getColumn(i);
            column.setText(columns.get(i).title().replaceFirst("\n(.+)", " ($1)"));
            column.pack();
            column.setWidth(column.getWidth() + COLUMN_GAP);
        }
    }
}
