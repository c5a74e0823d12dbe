package org.pitchline.report.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pitchline.model.io.StoredValues;

/** A table as RFC 4180 CSV, with decimal points. */
public final class CsvTable implements TableWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CSVPrinter printer;

    public CsvTable(Writer out, List<Heading> headings) throws IOException {
        printer = new CSVPrinter(out, CSVFormat.RFC4180);
        printer.printRecord(headings.stream().map(Heading::title).toList());
    }

    @Override
    public void row(List<Value> values) throws IOException {
        for (Value value : values) {
            printer.print(
                    value instanceof Numeric numeric
                            ? StoredValues.number(numeric.number())
                            : harmless(((Text) value).text()));
        }
        printer.println();
    }

    @Override
    public void close() throws IOException {
        printer.flush();
    }

    /** A spreadsheet would run text that starts like a formula; an apostrophe before it keeps it text. */
    private static String harmless(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }
}
