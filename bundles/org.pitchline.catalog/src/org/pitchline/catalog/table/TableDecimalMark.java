package org.pitchline.catalog.table;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.units.DecimalMark;
import org.pitchline.model.units.ThousandsMark;

/** Detects a table's decimal mark from its numbers. Those such as 2,5 and 0,125 decide what 1,500 and 1.500 mean. */
final class TableDecimalMark {
    private final RowSource.Opener table;
    private final DecimalMark usual;
    private final Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
    private boolean searched;
    /** Volatile, because other threads calculate rows while further ones are read. */
    private volatile DecimalMark mark;

    /** @param whole whether the first rows are all that there are */
    TableDecimalMark(RowSource.Opener table, DecimalMark usual, Iterable<TableRow> first, boolean whole) {
        this.table = table;
        this.usual = usual;
        searched = whole;
        first.forEach(this::look);
        settle();
    }

    DecimalMark mark() {
        return mark;
    }

    /** Whether some number shows that the point is decimal. */
    boolean showsPoint() {
        return seen.contains(DecimalMark.POINT);
    }

    /** Before a number such as 3.000 is taken for a decimal, all of the table is searched for a decimal comma. */
    void prepareFor(TableRow row) throws IOException {
        if (searched
                || mark != DecimalMark.POINT
                || row.cells().stream().noneMatch(cell -> !cell.exact() && ThousandsMark.isPossibleIn(cell.text()))) {
            return;
        }
        searched = true;
        try (RowSource rows = table.open()) {
            for (Optional<TableRow> next = rows.next(); next.isPresent(); next = rows.next()) {
                look(next.get());
            }
        } catch (FileFormatException e) {
            // The main reading will fail at the same row, and report the error there.
        }
        settle();
    }

    private void look(TableRow row) {
        for (TableCell cell : row.cells()) {
            if (!cell.exact()) {
                DecimalMark.shownBy(cell.text()).ifPresent(seen::add);
            }
        }
    }

    private void settle() {
        mark = seen.isEmpty() ? usual : seen.size() == 1 ? seen.iterator().next() : DecimalMark.UNKNOWN;
    }
}
