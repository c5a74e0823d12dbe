package org.pitchline.catalog.imports;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchline.catalog.imports.SheetBlock.Field;
import org.pitchline.catalog.lookup.PowerRating.Cell;
import org.pitchline.catalog.table.TableFile;
import org.pitchline.catalog.table.TableRow;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.StoredValues;

/** Collects a data sheet's table of power or torque, which may be printed in several parts. */
final class GridEntries {
    private static final Comparator<Cell> ORDER =
            Comparator.comparingDouble(Cell::speed).thenComparingInt(Cell::teeth);
    private static final int MOST_CELLS = 20_000;

    private final TableFile table;
    private final GridTitle given;
    private final SheetRemarks remarks;
    private final Map<Cell, Cell> cells = new TreeMap<>(ORDER);
    /** What the first part's own title says. */
    private GridTitle printed = GridTitle.NONE;

    GridEntries(TableFile table, GridTitle given, SheetRemarks remarks) {
        this.table = table;
        this.given = given;
        this.remarks = remarks;
    }

    Optional<DataSheet.Grid> grid() {
        GridTitle title = given.or(printed);
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new DataSheet.Grid(title.measure().orElseThrow(), title.width(), List.copyOf(cells.values())));
    }

    void add(GridLayout layout, String above) throws FileFormatException {
        if (!accepts(GridTitle.in(above + " " + layout.words()), layout.top())) {
            return;
        }
        for (TableRow row : layout.body()) {
            var side = new Field(row, SheetCells.firstFigure(row), "");
            for (int i = side.column() + 1; i < layout.first() + layout.shift(); i++) {
                if (!row.cell(i).isBlank()) {
                    remarks.add("Column " + TableFile.columnName(i) + " is headed by no number, so it is not read.");
                }
            }
            for (int i = layout.first() + layout.shift(); i < row.cells().size(); i++) {
                if (SheetCells.plain(row.cell(i)).isEmpty()) {
                    continue;
                }
                var top = new Field(layout.top(), i - layout.shift(), "");
                if (top.cell().isBlank()) {
                    throw SheetEntries.unheaded(table, row, i);
                }
                add(layout.hasSpeedsOnTop() ? top : side, layout.hasSpeedsOnTop() ? side : top, row, i);
            }
        }
    }

    /** Takes a row of a list with columns for the speed, the teeth, and the torque or power. */
    void add(SheetBlock block, String above) throws FileFormatException {
        Field rated = block.field(block.has(SheetColumn.TORQUE) ? SheetColumn.TORQUE : SheetColumn.POWER);
        GridTitle title = GridTitle.in(above);
        GridTitle own = new GridTitle(rated.unit(), block.number(SheetColumn.WIDTH)).or(title);
        if (!SheetCells.plain(rated.cell()).isEmpty() && accepts(own, rated.row())) {
            add(block.field(SheetColumn.SPEED), block.field(SheetColumn.TEETH), rated.row(), rated.column());
        }
    }

    /**
     * Whether a part belongs to the first table. A sheet may print the table again in another unit, or for another
     * width.
     */
    private boolean accepts(GridTitle title, TableRow place) throws FileFormatException {
        if (cells.isEmpty()) {
            printed = title;
        } else if (!title.or(printed).equals(printed)) {
            remarks.add("Only the first table of ratings is read, not those in another unit or for another width.");
            return false;
        }
        if (given.or(printed).measure().isEmpty()) {
            throw new FileFormatException(
                    table.name(),
                    place.number(),
                    "These are ratings by speed and teeth, but their unit is not clear. Put a title such as"
                            + " “Torque in Nm at 9 mm width” over them, or give the table's unit (--table-unit kW).");
        }
        if (given.measure().isPresent()
                && printed.measure().isPresent()
                && !given.unit().equalsIgnoreCase(printed.unit())) {
            remarks.add("The ratings are read in " + given.unit() + ", as you have said, whatever their title says.");
        }
        return true;
    }

    private void add(Field speed, Field teeth, TableRow row, int column) throws FileFormatException {
        GridTitle title = given.or(printed);
        Dimension measure = title.measure().orElseThrow();
        var cell = new Cell(
                axis(speed, Dimension.ROTATIONAL_SPEED),
                (int) axis(teeth, Dimension.COUNT),
                new Field(row, column, title.unit()).parse(table, SheetCells.plain(row.cell(column)), measure));
        // A power table has nothing but zeros at rest.
        if (cell.value() == 0) {
            return;
        }
        Cell earlier = cells.putIfAbsent(cell, cell);
        if (earlier != null && earlier.value() != cell.value()) {
            throw table.fault(
                    row,
                    column,
                    "There is another rating for " + cell.teeth() + " teeth at " + StoredValues.number(cell.speed())
                            + " rpm. Is the speed mistyped, or are there several tables?");
        }
        if (cells.size() > MOST_CELLS) {
            throw table.fault(row, column, "A table may have at most " + MOST_CELLS + " ratings.");
        }
    }

    private double axis(Field field, Dimension dimension) throws FileFormatException {
        return field.parse(table, GridLayout.count(field.cell()).orElse(SheetCells.plain(field.cell())), dimension);
    }
}
