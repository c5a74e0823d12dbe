package org.pitchline.catalog.table;

import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A header in which some headings span two rows, and others stand under the title of their group. */
final class TwoRowHeader {
    private TwoRowHeader() {}

    /** The header with the headings that a row next to it adds. It has the number of the lower of them. */
    static TableRow join(TableRow header, Iterable<TableRow> rows, Predicate<String> known) {
        Predicate<TableCell> isHeading =
                cell -> known.test(Heading.of(cell.text(), known).key());
        for (TableRow row : rows) {
            if (Math.abs(row.number() - header.number()) == 1 && !row.hasNumber()) {
                boolean below = row.number() > header.number();
                if (IntStream.range(0, row.cells().size())
                        .anyMatch(column -> isHeading.test(row.cell(column))
                                && (below
                                        ? !isHeading.test(header.cell(column))
                                        : header.cell(column).isBlank()))) {
                    return below ? join(header, row, isHeading) : join(row, header, isHeading);
                }
            }
        }
        return header;
    }

    private static TableRow join(TableRow upper, TableRow lower, Predicate<TableCell> isHeading) {
        return new TableRow(
                lower.number(),
                IntStream.range(0, Math.max(upper.cells().size(), lower.cells().size()))
                        .mapToObj(column -> join(upper.cell(column), lower.cell(column), isHeading))
                        .toList());
    }

    /** Text under a heading is taken as its unit, unless it is a heading itself. */
    private static TableCell join(TableCell upper, TableCell lower, Predicate<TableCell> isHeading) {
        if (lower.isBlank()) {
            return upper;
        }
        return isHeading.test(upper) && !isHeading.test(lower)
                ? TableCell.of(upper.text() + " (" + lower.text().replaceAll("^[(\\[]|[)\\]]$", "") + ")")
                : lower;
    }
}
