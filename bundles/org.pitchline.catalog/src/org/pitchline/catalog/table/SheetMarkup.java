package org.pitchline.catalog.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/** The parts of a sheet's XML that the XLSX library does not report. Rows count from 1, columns from 0. */
final class SheetMarkup {
    private final List<MergedCells.Range> merged = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private final Map<Integer, BitSet> textFormulas = new HashMap<>();
    private int row;
    private int column;

    /** @param whole false if there are known to be no merged cells and no formulas that give text */
    static SheetMarkup read(Path workbook, String sheetId, boolean whole) throws IOException {
        var markup = new SheetMarkup();
        try (var zip = new ZipFile(workbook.toFile())) {
            try (InputStream in = zip.getInputStream(part(zip, sheetId))) {
                XMLStreamReader xml = reader(in);
                while (nextElement(xml) && (whole || !xml.getLocalName().equals("sheetData"))) {
                    markup.take(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return markup;
    }

    List<MergedCells.Range> merged() {
        return merged;
    }

    BitSet hiddenColumns() {
        return hiddenColumns;
    }

    /**
     * Whether a cell is a formula with a text result. If it has no value, it is then really empty, and not just
     * uncalculated.
     */
    boolean givesText(int rowNumber, int columnIndex) {
        return textFormulas.containsKey(columnIndex)
                && textFormulas.get(columnIndex).get(rowNumber);
    }

    private void take(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "row" -> {
                row = attribute(xml, "r").map(Integer::valueOf).orElse(row + 1);
                column = -1;
            }
            case "c" -> {
                column = attribute(xml, "r")
                        .map(address -> new CellAddress(address).getColumn())
                        .orElse(column + 1);
                if (attribute(xml, "t").equals(Optional.of("str"))
                        && row <= TableFile.MOST_ROWS
                        && column < TableFile.MOST_COLUMNS) {
                    textFormulas.computeIfAbsent(column, any -> new BitSet()).set(row);
                }
            }
            case "col" -> {
                if (attribute(xml, "hidden").orElse("").matches("1|true")) {
                    hiddenColumns.set(columnNumber(xml, "min") - 1, columnNumber(xml, "max"));
                }
            }
            case "mergeCell" -> addMerged(attribute(xml, "ref").orElseThrow().split(":"));
            default -> {
                // The library reads the rest.
            }
        }
    }

    private void addMerged(String[] corners) {
        if (merged.size() == TableFile.MOST_ROWS) {
            throw new IllegalArgumentException("There are too many merged cells");
        }
        var first = new CellAddress(corners[0]);
        var last = new CellAddress(corners[corners.length - 1]);
        merged.add(new MergedCells.Range(
                first.getRow() + 1,
                last.getRow() + 1,
                first.getColumn(),
                Math.min(last.getColumn(), TableFile.MOST_COLUMNS - 1)));
    }

    private static int columnNumber(XMLStreamReader xml, String name) {
        return Math.min(Integer.parseInt(attribute(xml, name).orElseThrow()), TableFile.MOST_COLUMNS);
    }

    /** The workbook's relationships name a sheet's part, from the archive's root or from their own folder. */
    private static ZipEntry part(ZipFile zip, String sheetId) throws IOException, XMLStreamException {
        try (InputStream in = zip.getInputStream(entry(zip, "(?i)xl/_rels/[^/]*\\.rels"))) {
            XMLStreamReader xml = reader(in);
            while (nextElement(xml)) {
                if (attribute(xml, "Id").equals(Optional.of(sheetId))) {
                    return entry(
                            zip,
                            "(?i)/?(xl/)?"
                                    + Pattern.quote(attribute(xml, "Target")
                                            .orElseThrow()
                                            .replaceFirst("^/", "")));
                }
            }
        }
        throw new IOException("The sheet has no part");
    }

    private static ZipEntry entry(ZipFile zip, String pattern) {
        return zip.stream()
                .filter(entry -> entry.getName().matches(pattern))
                .findFirst()
                .orElseThrow();
    }

    private static XMLStreamReader reader(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        return factory.createXMLStreamReader(in);
    }

    private static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private static Optional<String> attribute(XMLStreamReader xml, String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }
}
