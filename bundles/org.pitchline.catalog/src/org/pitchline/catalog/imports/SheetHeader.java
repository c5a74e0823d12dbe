package org.pitchline.catalog.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.catalog.table.Heading;
import org.pitchline.catalog.table.TableCell;
import org.pitchline.catalog.table.TableFile;
import org.pitchline.catalog.table.TableRow;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.StoredValues;
import org.pitchline.model.units.TypedUnits;

/** The columns of a data sheet, from the one to three rows that head them, in blocks that stand side by side. */
final class SheetHeader {
    private final List<Map<SheetColumn, Source>> blocks = new ArrayList<>();
    private final Set<Integer> headed = new HashSet<>();
    private final List<String> remarks = new ArrayList<>();
    private final Set<String> otherProfiles = new LinkedHashSet<>();
    private Optional<Heading> title = Optional.empty();

    /** Where a column stands, and the unit of its bare numbers. */
    record Source(int index, String unit) {}

    private SheetHeader() {}

    /** For a bare list of lengths. */
    static SheetHeader ofLengths() {
        var header = new SheetHeader();
        header.add(SheetColumn.LENGTH, new Source(0, ""));
        header.headed.add(0);
        return header;
    }

    /** Empty if none of the rows of text above the figures names a known column. */
    static Optional<SheetHeader> of(List<TableRow> rows, ImportedProfile profile) {
        int main = -1;
        long most = 1;
        for (int i = 0; i < rows.size(); i++) {
            long count = rows.get(i).cells().stream()
                    .filter(cell -> kindOf(cell, profile).isPresent())
                    .count();
            if (count > most || count == most && (main < 0 || !isSubheading(rows.get(i)))) {
                most = count;
                main = i;
            }
        }
        if (main < 0) {
            return Optional.empty();
        }
        var none = new TableRow(0, List.of());
        var header = new SheetHeader();
        header.title = titled(rows.subList(0, main));
        header.read(
                main > 0 ? rows.get(main - 1) : none,
                rows.get(main),
                main + 1 < rows.size() ? rows.get(main + 1) : none,
                profile);
        return Optional.of(header);
    }

    List<Map<SheetColumn, Source>> blocks() {
        return blocks;
    }

    boolean isHeaded(int column) {
        return headed.contains(column);
    }

    boolean namesProfiles() {
        return blocks.stream()
                .anyMatch(
                        block -> block.containsKey(SheetColumn.PROFILE) || block.containsKey(SheetColumn.DESIGNATION));
    }

    /** Whether columns of other profiles were left out. */
    boolean hasOtherProfiles() {
        return !otherProfiles.isEmpty();
    }

    void report(SheetRemarks to) {
        remarks.forEach(to::add);
        to.otherProfiles().addAll(otherProfiles);
    }

    /** The heading of a whole table, from the last of the rows above it that gives one. */
    static Optional<Heading> titled(List<TableRow> rows) {
        return rows.stream()
                .map(row -> SheetColumn.heading(SheetCells.joined(row.cells())))
                .filter(heading -> SheetColumn.withKey(heading.key()).isPresent())
                .reduce((earlier, later) -> later);
    }

    private void read(TableRow above, TableRow main, TableRow below, ImportedProfile profile) {
        boolean grouped = above.cells().stream().skip(1).anyMatch(cell -> ImportedProfile.looksLikeOne(cell.text()));
        String group = "";
        for (int i = 0; i < Math.max(main.cells().size(), below.cells().size()); i++) {
            group = grouped && ImportedProfile.looksLikeOne(above.cell(i).text())
                    ? above.cell(i).text()
                    : group;
            // A heading that spans two rows stands in the upper one.
            TableCell cell = main.cell(i).isBlank()
                            && !ImportedProfile.looksLikeOne(above.cell(i).text())
                            && SheetColumn.headed(above.cell(i).text()).isPresent()
                    ? above.cell(i)
                    : main.cell(i);
            Optional<SheetColumn> kind = kindOf(cell, profile);
            String unit = kind.isEmpty() ? "" : unit(kind.get(), cell, below.cell(i));
            if (isOfProfile(cell, profile) && (title.isPresent() || has(SheetColumn.WIDTH))) {
                kind = title.flatMap(heading -> SheetColumn.withKey(heading.key()));
                unit = unit.isEmpty() ? title.map(Heading::unit).orElse("") : unit;
            }
            if (!cell.isBlank() || !below.cell(i).isBlank()) {
                headed.add(i);
            }
            if (kind.isEmpty()) {
                if (!cell.isBlank()) {
                    remarks.add("Column " + TableFile.columnName(i) + ", " + StoredValues.quoted(cell.text())
                            + ", is not known, so it is not read.");
                }
            } else if (kind.get() != SheetColumn.SPEED && !group.isEmpty() && !profile.is(group)) {
                otherProfiles.add(group);
            } else {
                add(kind.get(), new Source(i, unit));
            }
        }
    }

    private static String unit(SheetColumn kind, TableCell cell, TableCell below) {
        Heading heading = SheetColumn.heading(cell.text());
        if (kind == SheetColumn.SPEED && heading.key().contains("rpm")) {
            return "rpm";
        }
        String under = below.text().replaceAll("^[(\\[]|[)\\]]$", "");
        boolean inRowOfUnits =
                !under.equals(below.text()) || under.contains("/") || TypedUnits.measures(under, kind.dimension());
        return heading.unit().isEmpty() && inRowOfUnits ? under : heading.unit();
    }

    private void add(SheetColumn kind, Source source) {
        if (blocks.isEmpty() || startsBlock(kind, blocks.get(blocks.size() - 1).keySet())) {
            blocks.add(new EnumMap<>(SheetColumn.class));
        }
        blocks.get(blocks.size() - 1).put(kind, source);
    }

    /**
     * Whether a column starts a new block. A repeated kind does, and so does the first column of another table beside a
     * finished one.
     */
    private static boolean startsBlock(SheetColumn kind, Set<SheetColumn> block) {
        boolean open =
                block.size() < 2 || block.contains(SheetColumn.PROFILE) || block.contains(SheetColumn.DESIGNATION);
        return block.contains(kind)
                || !open
                        && switch (kind) {
                            case WIDTH -> block.contains(SheetColumn.FORCE) || block.contains(SheetColumn.FACTOR);
                            case SPEED -> block.contains(SheetColumn.TENSION);
                            case LENGTH, FROM, TEETH_IN_MESH -> block.contains(SheetColumn.FACTOR);
                            default -> false;
                        };
    }

    private boolean has(SheetColumn kind) {
        return blocks.stream().anyMatch(block -> block.containsKey(kind));
    }

    private static Optional<SheetColumn> kindOf(TableCell cell, ImportedProfile profile) {
        return isOfProfile(cell, profile) ? Optional.of(SheetColumn.FORCE) : SheetColumn.headed(cell.text());
    }

    /** A column that is headed by the profile's name holds what the title names, or else its ratings. */
    private static boolean isOfProfile(TableCell cell, ImportedProfile profile) {
        String key = SheetColumn.heading(cell.text()).key();
        return !key.isEmpty()
                && key.equals(Heading.key(profile.name()))
                && SheetColumn.withKey(key)
                        .filter(kind -> kind.figure().isEmpty())
                        .isEmpty();
    }

    /**
     * Whether a row only adds to the headings above it, as a row of units does. "N" and "rpm" look like headings too.
     */
    private static boolean isSubheading(TableRow row) {
        return row.cell(0).isBlank()
                || row.cells().stream()
                        .allMatch(cell -> cell.isBlank()
                                || Arrays.stream(Dimension.values())
                                        .anyMatch(each -> TypedUnits.measures(cell.text(), each)));
    }
}
