package org.pitchline.catalog.imports;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import org.pitchline.catalog.table.TableCell;
import org.pitchline.catalog.table.TableFile;
import org.pitchline.catalog.table.TableRow;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.QuantityFormatException;
import org.pitchline.model.units.StoredValues;

/** Cells that belong together: those of one row under a block of columns, or of one column in a table printed across. */
record SheetBlock(TableFile table, Map<SheetColumn, Field> fields) {
    /** Where a cell stands, and the unit of a bare number in it. */
    record Field(TableRow row, int column, String unit) {
        TableCell cell() {
            return row.cell(column);
        }

        /** Reads the cell, or a part of its text. */
        double parse(TableFile table, String text, Dimension dimension) throws FileFormatException {
            try {
                double value = table.number(new TableCell(text, cell().exact()), dimension, unit);
                if (value < 0) {
                    throw table.fault(row, column, StoredValues.quoted(text) + " is below 0.");
                }
                return value;
            } catch (QuantityFormatException e) {
                throw table.fault(row, column, e.getMessage());
            }
        }
    }

    boolean has(SheetColumn... kinds) {
        return Arrays.stream(kinds).anyMatch(fields::containsKey);
    }

    /** The field of a kind, or the first field if there is none. */
    Field field(SheetColumn kind) {
        return has(kind) ? fields.get(kind) : fields.values().iterator().next();
    }

    /** Empty for a dash, and if there is no such column. */
    String text(SheetColumn kind) {
        return has(kind) ? SheetCells.plain(field(kind).cell()) : "";
    }

    boolean isBlank() {
        return fields.keySet().stream().allMatch(kind -> text(kind).isEmpty());
    }

    boolean isBlankBut(SheetColumn filled) {
        return fields.keySet().stream()
                .allMatch(kind -> kind == filled || text(kind).isEmpty());
    }

    boolean lacksUnit(SheetColumn kind) {
        return field(kind).unit().isEmpty() && !text(kind).contains("/");
    }

    boolean isTicked(SheetColumn kind) throws FileFormatException {
        TableCell cell = new TableCell(text(kind), false);
        if (!cell.isYes() && !cell.isNo() && !cell.text().equalsIgnoreCase("DL")) {
            throw fault(kind, StoredValues.quoted(cell.text()) + " is neither yes nor no.");
        }
        return !cell.isNo();
    }

    OptionalDouble number(SheetColumn kind) throws FileFormatException {
        return parse(kind, text(kind));
    }

    double needed(SheetColumn kind, String noun) throws FileFormatException {
        return number(kind)
                .orElseThrow(() -> fault(
                        kind,
                        has(kind)
                                ? "The " + noun + " is missing."
                                : "No column beside it is headed as the " + noun + "."));
    }

    /** Reads a part of a cell's text; empty if that part is empty. */
    OptionalDouble parse(SheetColumn kind, String text) throws FileFormatException {
        return text.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(field(kind).parse(table, text, kind.dimension()));
    }

    FileFormatException fault(SheetColumn kind, String reason) {
        return table.fault(field(kind).row(), field(kind).column(), reason);
    }
}
