package org.pitchline.catalog.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
    private long charactersRead;
    private long rowStart;
    private int number;

    /** @param length about how many characters there are */
    TextRows(String name, Reader text, long length) throws IOException, FileFormatException {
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

    static TextRows open(Path file) throws IOException, FileFormatException {
        Charset charset = charsetOf(file);
        var text = new InputStreamReader(Files.newInputStream(file), charset);
        try {
            return new TextRows(
                    file.toString(), text, Files.size(file) / (charset.name().startsWith("UTF-16") ? 2 : 1));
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
        return separator == Separator.COMMA ? DecimalMark.POINT : DecimalMark.UNKNOWN;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** The first letter that is not ASCII may stand in the last row, so all of the file is looked at. */
    private static Charset charsetOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Optional<Charset> wide = TextEncoding.unicode(in.readNBytes(4));
            if (wide.isPresent()) {
                return wide.get();
            }
        }
        try (Reader strict = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return TextEncoding.legacy();
        }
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
