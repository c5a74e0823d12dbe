package org.pitchline.catalog.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.io.TextEncoding;
import org.pitchline.model.units.DecimalMark;

/** The rows of CSV or pasted text. */
final class TextRows implements RowSource {
    private static final int SAMPLE = 32 * 1024;

    private final String name;
    private final long length;
    private final Separator separator;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final Optional<TextEncoding.Doubt> doubt;
    private long charactersRead;
    private long rowStart;
    private int number;

    /** @param length about how many characters there are */
    TextRows(String name, Reader text, long length, Optional<TextEncoding.Doubt> doubt)
            throws IOException, FileFormatException {
        this.doubt = doubt;
        this.name = name;
        this.length = length;
        var buffered = new BufferedReader(text);
        var sample = new StringBuilder();
        buffered.mark(SAMPLE + 1);
        for (int c = buffered.read(); c >= 0; c = sample.length() < SAMPLE ? buffered.read() : -1) {
            sample.append((char) c);
        }
        buffered.reset();
        String start = TextEncoding.withoutMark(sample.toString());
        buffered.skip(sample.length() - start.length());
        if (start.chars().filter(c -> c < '\t').count() > 1 + start.length() / 100
                || start.stripLeading().matches("(?is)<(\\?xml|!doctype|html|table).*")) {
            throw new FileFormatException(name, 0, "It is neither CSV nor an XLSX workbook.");
        }
        separator = Separator.of(start);
        if (start.matches("(?is)sep=.\\R.*")) {
            // A spreadsheet neither shows nor counts this line.
            buffered.readLine();
        }
        parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.character())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != Separator.TAB)
                .setTrailingData(true)
                .get()
                .parse(new Metered(buffered));
        records = parser.iterator();
    }

    /** @param size in bytes */
    static TextRows open(String name, TextEncoding.Source bytes, long size, Optional<Charset> stated)
            throws IOException, FileFormatException {
        TextEncoding encoding = TextEncoding.of(bytes, stated);
        var text = new InputStreamReader(bytes.open(), encoding.charset());
        try {
            return new TextRows(
                    name, text, size / (encoding.charset().name().startsWith("UTF-16") ? 2 : 1), encoding.doubt());
        } catch (IOException | FileFormatException e) {
            text.close();
            throw e;
        }
    }

    @Override
    public Optional<TableRow> next() throws IOException, FileFormatException {
        number++;
        rowStart = charactersRead;
        try {
            if (!records.hasNext()) {
                return Optional.empty();
            }
            List<TableCell> cells = new ArrayList<>();
            for (String field : records.next().values()) {
                for (String cell : separator.split(field)) {
                    cells.add(TableCell.of(cell));
                }
            }
            return Optional.of(new TableRow(number, cells));
        } catch (UncheckedIOException e) {
            if (isRowTooLong()) {
                throw TableFile.tooLong(name, number);
            }
            if (e.getCause() instanceof CSVException) {
                throw new FileFormatException(name, number, "A quotation mark is opened and never closed.");
            }
            throw e.getCause();
        }
    }

    @Override
    public double progress() {
        return (double) charactersRead / Math.max(1, length);
    }

    @Override
    public DecimalMark usualMark() {
        // Spreadsheets separate cells by semicolons where the comma is decimal and the point groups thousands.
        return separator == Separator.SEMICOLON ? DecimalMark.UNKNOWN : DecimalMark.POINT;
    }

    @Override
    public Optional<TextEncoding.Doubt> encodingDoubt() {
        return doubt;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** The parser reads ahead, so this only bounds the memory; the exact limit is checked on the row. */
    private boolean isRowTooLong() {
        return charactersRead - rowStart > 4L * TableFile.LONGEST_ROW;
    }

    private final class Metered extends FilterReader {
        Metered(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int most) throws IOException {
            if (isRowTooLong()) {
                throw new IOException("The row is too long");
            }
            int count = super.read(buffer, offset, most);
            charactersRead += Math.max(0, count);
            return count;
        }
    }
}
