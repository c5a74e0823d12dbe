package org.pitchline.cli.batch;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.batch.results.BatchTable;
import org.pitchline.batch.results.JsonObjectWriter;
import org.pitchline.batch.results.ResultJson;
import org.pitchline.batch.run.BatchRow;
import org.pitchline.calc.findings.Check;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.calc.result.Layout;
import org.pitchline.cli.text.PlainText;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.report.content.Verdicts;
import org.pitchline.report.tables.CsvTable;
import org.pitchline.report.tables.TableWriter;
import org.pitchline.report.tables.XlsxTable;

/** The forms that a batch's results take. */
enum BatchFormat {
    TEXT,
    CSV,
    XLSX,
    JSON;

    /** Takes rows. Closing it ends the document, and leaves the stream open. */
    interface Results extends Closeable {
        /** Does the costly part of adding a row. It is safe on any thread. */
        Entry prepare(BatchRow row);
    }

    /** A row that only remains to be written. */
    interface Entry {
        void write() throws IOException;
    }

    private interface Preparation {
        Entry of(BatchRow row) throws IOException;
    }

    private record Parts(Preparation rows, Closeable end) implements Results {
        @Override
        public Entry prepare(BatchRow row) {
            try {
                return rows.of(row);
            } catch (IOException e) {
                throw new UncheckedIOException("Only memory was written to", e);
            }
        }

        @Override
        public void close() throws IOException {
            end.close();
        }
    }

    static Optional<BatchFormat> of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT).replaceFirst("\\.TXT$", ".TEXT");
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format))
                .findAny();
    }

    /** For a file. Excel takes CSV for UTF-8 only after a byte-order mark. */
    Results open(OutputStream file, UnitSystem units) throws IOException {
        if (this == XLSX) {
            var table = new BatchTable(units);
            var sheet = new XlsxTable(file, "Results", table.headings());
            return new Parts(
                    row -> {
                        List<TableWriter.Value> values = table.values(row);
                        return () -> sheet.row(values);
                    },
                    sheet);
        }
        var out = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8));
        out.write(this == CSV ? "\uFEFF" : "");
        return open(out, units);
    }

    /** For any format but XLSX. */
    Results open(Writer out, UnitSystem units) throws IOException {
        var table = new BatchTable(units);
        return switch (this) {
            case TEXT -> text(out, table, units);
            case CSV ->
                new Parts(row -> written(out, CsvTable.line(table.values(row))), new CsvTable(out, table.headings()));
            case JSON -> json(out);
            case XLSX -> throw new IllegalStateException("A workbook is not text");
        };
    }

    private static Entry written(Writer out, String text) {
        return () -> out.write(text);
    }

    /** A row a line: indented, a long batch would be twice the size. */
    private static Results json(Writer out) throws IOException {
        JsonObjectWriter array = JsonObjectWriter.on(out);
        array.json().beginArray();
        return new Parts(
                row -> {
                    String line = JsonObjectWriter.line(json -> write(row, json));
                    return () -> array.json().jsonValue(line);
                },
                () -> {
                    array.json().endArray();
                    out.append(System.lineSeparator()).flush();
                });
    }

    private static void write(BatchRow row, JsonObjectWriter json) throws IOException {
        json.put("name", row.name());
        json.put("row", row.number());
        if (row instanceof BatchRow.Sized sized) {
            ResultJson.write(json, sized.sized().result());
        } else if (row instanceof BatchRow.Refused refused) {
            ResultJson.writeUnusable(json, RuleIds.INPUT, refused.message());
        }
    }

    /** The columns have fixed widths, so that a row is printed as soon as it is known. */
    private static Results text(Writer out, BatchTable table, UnitSystem units) throws IOException {
        out.append(line("Row", "Name", "Result", "Belt", "Centres", "Shear"));
        return new Parts(
                row -> {
                    Optional<DriveResult> result = row instanceof BatchRow.Sized each
                            ? Optional.of(each.sized().result())
                            : Optional.empty();
                    OptionalDouble centers = result.flatMap(
                                    each -> each.design().layout())
                            .map(Layout::centerDistance)
                            .orElse(OptionalDouble.empty());
                    var text = new StringBuilder(line(
                            Integer.toString(row.number()),
                            row.name(),
                            BatchTable.status(row),
                            result.flatMap(BatchTable::belt).orElse(""),
                            centers.isPresent() ? units.format(Dimension.LENGTH.of(centers.getAsDouble())) : "",
                            result.flatMap(each -> each.check(RuleIds.TOOTH_SHEAR))
                                    .flatMap(Check::measure)
                                    .map(Verdicts::percent)
                                    .orElse("")));
                    for (String problem : table.problems(row)) {
                        text.append("         ")
                                .append(PlainText.printable(problem))
                                .append(System.lineSeparator());
                    }
                    return written(out, text.toString());
                },
                out::flush);
    }

    private static String line(String row, String name, String status, String belt, String centers, String shear) {
        String text = String.join(
                "  ",
                PlainText.padded(row, 5, true),
                PlainText.padded(name, 24, false),
                PlainText.padded(status, 8, false),
                PlainText.padded(belt, 32, false),
                PlainText.padded(centers, 10, true),
                PlainText.padded(shear, 6, true));
        return PlainText.printable(text).stripTrailing() + System.lineSeparator();
    }
}
