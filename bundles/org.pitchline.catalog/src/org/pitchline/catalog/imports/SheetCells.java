package org.pitchline.catalog.imports;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitchline.catalog.table.TableCell;
import org.pitchline.catalog.table.TableRow;

/** Distinguishes a data sheet's figures from its text. */
final class SheetCells {
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?<=[\\p{L}\\d])(?:[\\h*•●°†‡#¹²³⁴⁵⁾]|(?<=\\h)\\(?\\d\\))+$");
    private static final Pattern FIGURE = Pattern.compile("[-+−]?[.,]?\\d[\\d.,'’\\h]*+([a-zA-Z\"/·]++[-\\d¹⁻]*+)?");
    private static final Set<String> DASHES = Set.of("", "-", "–", "—");
    /** Longer text is no figure, and not worth a look. */
    private static final int LONGEST = 100;

    private SheetCells() {}

    /** A cell's text without a footnote's mark; empty for a dash. */
    static String plain(TableCell cell) {
        String text = cell.text();
        if (DASHES.contains(text)) {
            return "";
        }
        return text.length() > LONGEST || text.endsWith("⁻¹")
                ? text
                : FOOTNOTE.matcher(text).replaceFirst("");
    }

    /** A number, perhaps with its unit. */
    static boolean isNumber(TableCell cell) {
        String text = plain(cell);
        return cell.exact() || FIGURE.matcher(text).matches() && !text.matches("1/(min|s)|\\d+M?(M|GT)");
    }

    /** A number, a range, or a belt's marking. */
    static boolean isFigure(TableCell cell) {
        String text = plain(cell);
        return isNumber(cell)
                || text.length() <= LONGEST
                        && (TextRange.isRange(text) || ListedBelt.of(text).isPresent());
    }

    /** The column of a row's first figure; the number of its cells if it has none. */
    static int firstFigure(TableRow row) {
        int column = 0;
        while (column < row.cells().size() && !isFigure(row.cell(column))) {
            column++;
        }
        return column;
    }

    static boolean hasFigures(TableRow row) {
        return firstFigure(row) < row.cells().size();
    }

    static String joined(List<TableCell> cells) {
        return cells.stream()
                .map(TableCell::text)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
