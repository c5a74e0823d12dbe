package org.pitchline.catalog.imports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pitchline.catalog.table.Heading;
import org.pitchline.catalog.table.TableFile;
import org.pitchline.catalog.table.TableRow;
import org.pitchline.model.io.FileFormatException;

/** Walks down a data sheet: text above figures heads them, until the next such text. */
final class SheetReader {
    private static final int HEADER_ROWS = 4;
    private static final int MOST_REMARKS = 20;
    private static final Pattern FIGURE =
            Pattern.compile("[-+−]?[.,]?\\d[\\d.,'’\\h]*+([a-zA-Z\"/·]++[-\\d¹⁻]*+)?[\\h*¹²³⁴]*+");

    private final TableFile table;
    private final String profile;
    private final SheetEntries entries;
    private final List<TableRow> text = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private Optional<SheetHeader> header = Optional.empty();
    private Optional<TableRow> widthsAcross = Optional.empty();

    SheetReader(TableFile table, String profile) {
        this.table = table;
        this.profile = profile;
        entries = new SheetEntries(table, profile, remarks);
        remarks.addAll(table.remarks());
    }

    DataSheet read() throws IOException, FileFormatException {
        int count = 0;
        for (Optional<TableRow> row = table.next(); row.isPresent(); row = table.next()) {
            if (++count > DataSheet.MOST_ROWS) {
                throw new FileFormatException(
                        table.name(),
                        row.get().number(),
                        "A data sheet may have at most " + DataSheet.MOST_ROWS + " rows.");
            }
            take(row.get());
        }
        skipText(text);
        if (entries.isEmpty()) {
            throw new FileFormatException(
                    table.name(),
                    0,
                    entries.otherProfiles().isEmpty()
                            ? "No figures were found. Head the columns “rpm” and “F (N/cm)” for ratings, “width” and “allowable tension” for widths, or “length” for stock lengths."
                            : "It has nothing for " + profile + ", only for "
                                    + String.join(", ", entries.otherProfiles()) + ".");
        }
        List<String> shown =
                new ArrayList<>(remarks.stream().limit(MOST_REMARKS).toList());
        if (remarks.size() > MOST_REMARKS) {
            shown.add("There are " + (remarks.size() - MOST_REMARKS) + " more remarks like these.");
        }
        return entries.sheet(shown);
    }

    private void take(TableRow row) throws FileFormatException {
        if (!hasFigures(row)) {
            if (row.cells().stream().anyMatch(cell -> !Heading.key(cell.text()).isEmpty())) {
                text.add(row);
            }
            return;
        }
        Optional<SheetColumn> across =
                SheetColumn.withKey(SheetColumn.heading(row.cell(0).text()).key());
        if (across.equals(Optional.of(SheetColumn.WIDTH))) {
            widthsAcross = Optional.of(row);
        } else if (across.equals(Optional.of(SheetColumn.TENSION)) && widthsAcross.isPresent()) {
            entries.addWidthsAcross(widthsAcross.get(), row);
        } else {
            readHeader(row);
            if (header.isPresent()) {
                entries.add(row, header.get());
            } else {
                remarks.add("Row " + row.number() + " stands under no known heading, so it is not read.");
            }
        }
    }

    private void readHeader(TableRow first) {
        Optional<SheetHeader> found =
                SheetHeader.of(text.subList(Math.max(0, text.size() - HEADER_ROWS), text.size()), profile);
        if (found.isPresent()) {
            header = found;
            remarks.addAll(found.get().remarks());
            entries.otherProfiles().addAll(found.get().otherProfiles());
        } else if (header.isEmpty()
                && first.cells().size() == 1
                && (text.isEmpty() || SheetEntries.isDesignation(first.cell(0)))) {
            header = Optional.of(SheetHeader.ofLengths());
            remarks.add("The column has no heading, so it is read as stock lengths.");
        } else {
            skipText(text);
        }
        text.clear();
    }

    /** A title is no loss, but text among or under the figures may be a mistyped one. */
    private void skipText(List<TableRow> rows) {
        if (header.isPresent()) {
            rows.forEach(row -> remarks.add("Row " + row.number() + " is text, so it is not read."));
        }
    }

    private static boolean hasFigures(TableRow row) {
        return row.cells().stream()
                .anyMatch(cell -> cell.exact()
                        || FIGURE.matcher(cell.text()).matches() && !cell.text().matches("1/(min|s)|\\d+M")
                        || SheetEntries.isDesignation(cell));
    }
}
