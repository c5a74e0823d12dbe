package org.pitchline.ui.tables;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.pitchline.ui.theme.Palette;

/** The current cell of a table's selected row, as in a spreadsheet. Enter, F2, a double click or typing edits it. */
final class CellCursor {
    private final Table table;
    private final int columns;
    private final Consumer<String> edit;
    private int column;

    /**
     * @param columns how many can be edited; they follow the one of row numbers
     * @param edit is given the character that was typed, or an empty text
     */
    CellCursor(Table table, int columns, Consumer<String> edit) {
        this.table = table;
        this.columns = columns;
        this.edit = edit;
        table.addListener(SWT.MouseDown, this::clicked);
        table.addListener(SWT.KeyDown, this::pressed);
        table.addListener(SWT.DefaultSelection, event -> edit.accept(""));
        table.addListener(SWT.PaintItem, this::paint);
        table.addListener(SWT.FocusIn, event -> table.redraw());
        table.addListener(SWT.FocusOut, event -> table.redraw());
    }

    int column() {
        return column;
    }

    void moveTo(int newColumn) {
        column = Math.max(0, Math.min(columns - 1, newColumn));
        table.showColumn(table.getColumn(column + 1));
        table.redraw();
    }

    private void clicked(Event event) {
        var point = new Point(event.x, event.y);
        TableItem item = table.getItem(point);
        for (int i = 0; item != null && i < columns; i++) {
            if (item.getBounds(i + 1).contains(point)) {
                moveTo(i);
            }
        }
    }

    private void pressed(Event event) {
        if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            event.doit = false;
            moveTo(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
        } else if (event.keyCode == SWT.F2 || event.character == ' ') {
            event.doit = false;
            edit.accept("");
        } else if (!Character.isISOControl(event.character)
                && (event.stateMask & ~SWT.SHIFT & SWT.MODIFIER_MASK) == 0) {
            event.doit = false;
            edit.accept(String.valueOf(event.character));
        }
    }

    private void paint(Event event) {
        if (event.index == column + 1
                && table.isFocusControl()
                && table.isSelected(table.indexOf((TableItem) event.item))) {
            Rectangle cell = ((TableItem) event.item).getBounds(event.index);
            Palette palette = Palette.of(table);
            // Two lines, so that one shows against any theme's selection colour.
            event.gc.setForeground(palette.text());
            event.gc.drawRectangle(cell.x, event.y, cell.width - 2, cell.height - 1);
            event.gc.setForeground(palette.background());
            event.gc.drawRectangle(cell.x + 1, event.y + 1, cell.width - 4, cell.height - 3);
        }
    }
}
