package org.pitchline.catalog.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Gives the value of a merged cell to the cells that it covers, as a sheet's rows go by. A title or a heading stays in
 * its first cell, so that it is not taken for several.
 */
final class MergedCells {
    private final Deque<Range> coming;
    private final List<Open> open = new ArrayList<>();

    /** Rows count from 1 and columns from 0. The last of each belongs to it. */
    record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    private record Open(Range range, TableCell value) {}

    MergedCells(List<Range> ranges) {
        coming = new ArrayDeque<>(
                ranges.stream().sorted(Comparator.comparingInt(Range::firstRow)).toList());
    }

    /** Must be called for every row in order, the hidden ones too. */
    TableRow fill(TableRow row) {
        while (!coming.isEmpty() && coming.peek().firstRow() <= row.number()) {
            Range range = coming.remove();
            open.add(new Open(
                    range, range.firstRow() == row.number() ? row.cell(range.firstColumn()) : TableCell.BLANK));
        }
        open.removeIf(each -> each.range().lastRow() < row.number());
        if (open.isEmpty()) {
            return row;
        }
        // A covered cell may keep a value from before the merging, which nobody sees.
        TableRow own = covered(row, false);
        TableRow filled = covered(row, true);
        // A row with nothing of its own is only the lower half of the one above.
        return !own.cells().isEmpty() && filled.hasNumber() ? filled : own;
    }

    private TableRow covered(TableRow row, boolean withValues) {
        List<TableCell> cells = new ArrayList<>(row.cells());
        for (Open each : open) {
            Range range = each.range();
            boolean across = withValues && each.value().isNumber();
            for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
                if (cells.size() <= column) {
                    cells.addAll(Collections.nCopies(column + 1 - cells.size(), TableCell.BLANK));
                }
                boolean shows =
                        across || column == range.firstColumn() && (withValues || row.number() == range.firstRow());
                cells.set(column, shows ? each.value() : TableCell.BLANK);
            }
        }
        return new TableRow(row.number(), cells);
    }
}
