package org.pitchline.catalog.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.units.StoredValues;

/** The rows of an XLSX workbook's first visible sheet that holds a table. */
final class WorkbookRows implements RowSource {
    private static final int MOST_LISTED = 10;

    private final String name;
    private final ReadableWorkbook workbook;
    private final int rowCount;
    private final Map<String, NumberFormat> formats = new HashMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final List<String> remarks = new ArrayList<>();
    private Stream<Row> stream = Stream.empty();
    private Iterator<Row> rows = Collections.emptyIterator();
    private SheetMarkup markup = new SheetMarkup();
    private MergedCells merged = new MergedCells(List.of());
    private int number;

    private WorkbookRows(String name, ReadableWorkbook workbook, int rowCount) {
        this.name = name;
        this.workbook = workbook;
        this.rowCount = rowCount;
    }

    static WorkbookRows open(Path file) throws IOException, FileFormatException {
        WorkbookLimits.Contents contents = WorkbookLimits.check(file);
        WorkbookRows opened = null;
        try {
            opened = new WorkbookRows(
                    file.toString(),
                    new ReadableWorkbook(file.toFile(), new ReadingOptions(contents.styled(), true)),
                    contents.mostRows());
            Optional<Sheet> sheet = opened.chooseSheet();
            if (sheet.isPresent()) {
                opened.start(sheet.get(), SheetMarkup.read(file, sheet.get().getId(), contents.marked()));
            }
            return opened;
        } catch (IOException | RuntimeException e) {
            if (opened != null) {
                opened.close();
            }
            throw WorkbookLimits.damaged(file.toString(), 0);
        }
    }

    @Override
    public Optional<TableRow> next() throws FileFormatException {
        try {
            if (!rows.hasNext()) {
                return Optional.empty();
            }
            Row row = rows.next();
            // A row need not state its number.
            number = Math.max(number + 1, row.getRowNum());
            List<TableCell> cells = new ArrayList<>(row.getCellCount());
            for (Cell cell : row) {
                cells.add(cell == null ? TableCell.BLANK : cell(cell, cells.size()));
            }
            return Optional.of(visible(new TableRow(number, cells), row.isHidden()));
        } catch (RuntimeException e) {
            // The library throws many kinds of exception for a broken part.
            throw WorkbookLimits.damaged(name, number + 1);
        }
    }

    @Override
    public double progress() {
        return (double) number / Math.max(1, rowCount);
    }

    @Override
    public List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        if (!hiddenRows.isEmpty()) {
            all.add("Hidden rows are not read: " + listed(hiddenRows, Integer::toString) + ".");
        }
        if (!hiddenColumns.isEmpty()) {
            all.add("Hidden columns are read like the others: " + listed(hiddenColumns, TableFile::columnName) + ".");
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        try (workbook) {
            stream.close();
        }
    }

    /** Chooses the sheet to read. One with columns is preferred to a cover sheet with a few lines of text. */
    private Optional<Sheet> chooseSheet() throws IOException {
        List<Sheet> filled = new ArrayList<>();
        Sheet chosen = null;
        for (Sheet sheet : workbook.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            try (Stream<Row> start = sheet.openStream()) {
                long columns = start.limit(50)
                        .mapToLong(row -> row.stream()
                                .filter(cell -> cell != null && !cell.getText().isBlank())
                                .count())
                        .max()
                        .orElse(0);
                if (columns > 0) {
                    filled.add(sheet);
                }
                chosen = chosen == null && columns > 1 ? sheet : chosen;
            }
        }
        if (!filled.isEmpty()) {
            Sheet read = chosen == null ? filled.get(0) : chosen;
            filled.stream()
                    .filter(sheet -> sheet != read)
                    .forEach(sheet -> remarks.add("The sheet " + StoredValues.quoted(sheet.getName())
                            + " is not read, only " + StoredValues.quoted(read.getName()) + "."));
            return Optional.of(read);
        }
        return Optional.empty();
    }

    private void start(Sheet sheet, SheetMarkup its) throws IOException {
        markup = its;
        merged = new MergedCells(its.merged());
        stream = sheet.openStream();
        rows = stream.iterator();
    }

    /** A hidden row is left out. A hidden column is not, because a row without its peak load could pass. */
    private TableRow visible(TableRow stored, boolean hidden) {
        TableRow row = merged.fill(stored);
        if (hidden && !row.cells().isEmpty() && number <= TableFile.MOST_ROWS) {
            hiddenRows.set(number);
            return new TableRow(number, List.of());
        }
        markup.hiddenColumns().stream()
                .filter(column -> !row.cell(column).isBlank())
                .forEach(hiddenColumns::set);
        return row;
    }

    private static String listed(BitSet places, IntFunction<String> label) {
        return places.stream().limit(MOST_LISTED).mapToObj(label).collect(Collectors.joining(", "))
                + (places.cardinality() > MOST_LISTED ? " … (" + places.cardinality() + ")" : "");
    }

    private TableCell cell(Cell cell, int column) {
        if (cell.getValue() instanceof BigDecimal value) {
            return formats.computeIfAbsent(formatCode(cell), NumberFormat::new).show(value);
        }
        if (cell.getFormula() != null
                && cell.getType() != CellType.STRING
                && (cell.getRawValue() == null || cell.getValue() == null)) {
            // A formula that was never calculated must not pass for an empty cell.
            return cell.getRawValue() != null && markup.givesText(number, column)
                    ? TableCell.BLANK
                    : TableCell.of("=" + cell.getFormula());
        }
        return TableCell.of(cell.getText());
    }

    /** A workbook names its built-in formats only by number. */
    private static String formatCode(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (id >= 14 && id <= 22 || id >= 45 && id <= 47) {
            return "yyyy-mm-dd";
        }
        return id == 9 || id == 10 ? "0%" : Objects.requireNonNullElse(cell.getDataFormatString(), "");
    }
}
