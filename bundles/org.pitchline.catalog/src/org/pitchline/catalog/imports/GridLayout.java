package org.pitchline.catalog.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.catalog.table.TableCell;
import org.pitchline.catalog.table.TableRow;

/**
 * Where a table of power or torque stands in a data sheet: a row of tooth counts over a row for each speed, or the
 * other way round.
 *
 * @param top the row of tooth counts
 * @param first the column of its first count
 * @param between the rows under it that are no ratings, such as the pitch diameters
 * @param shift by how many columns the ratings stand to the right of their counts. Space-separated text has no empty
 *     cells, and splits a label of several words
 */
record GridLayout(TableRow top, int first, List<TableRow> between, List<TableRow> body, int shift) {
    private static final int MOST_BETWEEN = 3;
    private static final Pattern COUNT = Pattern.compile(
            "(?i)(?:[zn]\\h*=?\\h*)?(\\d{1,5}|\\d{1,2}[\\h.,]\\d{3})(?:[.,]0{1,2})?\\h*(?:t|z|teeth|grooves|rpm)?");
    private static final Pattern SPEED = Pattern.compile("(?i)rpm|speed|drehzahl|min|\\bn\\b");
    private static final Pattern TEETH = Pattern.compile("(?i)teeth|tooth|groove|zähne|\\bz\\b");

    /** The table that starts at the first of the rows, if one does. {@code above} is the text over it. */
    static Optional<GridLayout> at(List<TableRow> rows, String above) {
        TableRow top = rows.get(0);
        int size = top.cells().size();
        int first = size;
        while (first > 0 && count(top.cell(first - 1)).isPresent()) {
            first--;
        }
        if (size - first < 2 || !rises(top, first)) {
            return Optional.empty();
        }
        String corner = SheetCells.joined(top.cells().subList(0, first));
        boolean named = corner.isEmpty()
                ? SPEED.matcher(above).find() && TEETH.matcher(above).find()
                : SPEED.matcher(corner).find() || TEETH.matcher(corner).find();
        if (!named && GridTitle.in(above).measure().isEmpty()
                || SheetCells.firstFigure(top) < first
                || headsAnotherKind(corner)) {
            return Optional.empty();
        }
        int start = 1;
        while (start < rows.size() && start <= MOST_BETWEEN && !isBody(rows.get(start), first)) {
            if (SheetCells.hasFigures(rows.get(start)) && !isOfDiameters(rows.get(start))) {
                return Optional.empty();
            }
            start++;
        }
        int end = start;
        int widest = 0;
        while (end < rows.size() && isBody(rows.get(end), first)) {
            widest = Math.max(widest, rows.get(end++).cells().size());
        }
        if (widest < 2 || first == 0 && widest != size + 1) {
            return Optional.empty();
        }
        int shift = first == 0 || first > 1 && widest == size - first + 1 ? 1 - first : 0;
        return Optional.of(new GridLayout(top, first, rows.subList(1, start), rows.subList(start, end), shift));
    }

    /** The number in a cell of the top row, without its symbol. */
    static Optional<String> count(TableCell cell) {
        Matcher count = COUNT.matcher(SheetCells.plain(cell));
        return count.matches() ? Optional.of(count.group(1)) : Optional.empty();
    }

    int rowCount() {
        return 1 + between.size() + body.size();
    }

    /** The words in and under the top row, which may name the unit. */
    String words() {
        List<TableCell> cells = new ArrayList<>(top.cells().subList(0, first));
        between.stream().filter(row -> !SheetCells.hasFigures(row)).forEach(row -> cells.addAll(row.cells()));
        return SheetCells.joined(cells);
    }

    /**
     * Whether the top row has the speeds. It does if it ends above 250: no small pulley has so many teeth, and no table
     * ends at a lower speed.
     */
    boolean hasSpeedsOnTop() {
        return digits(top.cell(top.cells().size() - 1)) > 250;
    }

    private static boolean headsAnotherKind(String corner) {
        return SheetColumn.headed(corner)
                .filter(kind -> kind != SheetColumn.SPEED && kind != SheetColumn.TEETH)
                .isPresent();
    }

    private static boolean isOfDiameters(TableRow row) {
        String label = SheetCells.joined(row.cells().subList(0, SheetCells.firstFigure(row)));
        return label.matches("(?iu)|.*(diam|durchm|ø|\\bp\\.?c?\\.?d\\b|\\bd[w0p]?\\b|\\bmm\\b|\\bin\\b|rpm).*");
    }

    private static boolean isBody(TableRow row, int first) {
        int column = SheetCells.firstFigure(row);
        return column < Math.max(1, first)
                && SheetCells.joined(row.cells().subList(0, column)).isEmpty();
    }

    private static boolean rises(TableRow top, int first) {
        for (int i = first + 1; i < top.cells().size(); i++) {
            if (digits(top.cell(i)) <= digits(top.cell(i - 1))) {
                return false;
            }
        }
        return true;
    }

    private static int digits(TableCell cell) {
        return Integer.parseInt(count(cell).orElseThrow().replaceAll("\\D", ""));
    }
}
