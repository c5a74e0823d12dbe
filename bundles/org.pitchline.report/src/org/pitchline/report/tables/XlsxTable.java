package org.pitchline.report.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A table as an Excel workbook of one sheet. */
public final class XlsxTable implements TableWriter {
    private static final int ROWS_IN_MEMORY = 1000;
    private static final int LONGEST_TEXT = 32_767;

    private final Workbook workbook;
    private final Worksheet sheet;
    private int row;

    public XlsxTable(OutputStream out, String name, List<Heading> headings) {
        workbook = new Workbook(out, "Pitchline", null);
        sheet = workbook.newWorksheet(name);
        sheet.freezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(0, column, headings.get(column).title());
            sheet.style(0, column).bold().set();
            sheet.width(column, headings.get(column).width());
        }
    }

    @Override
    public Row prepare(List<Value> values) {
        return () -> write(values);
    }

    private void write(List<Value> values) throws IOException {
        row++;
        for (int column = 0; column < values.size(); column++) {
            if (values.get(column) instanceof Numeric numeric) {
                sheet.value(row, column, numeric.number());
            } else if (values.get(column) instanceof Text text && !text.text().isEmpty()) {
                sheet.inlineString(
                        row,
                        column,
                        text.text()
                                .substring(0, Math.min(LONGEST_TEXT, text.text().length())));
            }
        }
        if (row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    @Override
    public void close() throws IOException {
        workbook.finish();
    }
}
