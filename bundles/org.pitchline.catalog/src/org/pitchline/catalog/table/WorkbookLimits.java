package org.pitchline.catalog.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.pitchline.model.io.FileFormatException;

/** Unpacks a workbook once without keeping it, and refuses one that would not fit in memory or that has a DOCTYPE. */
final class WorkbookLimits {
    static final int MOST_PARTS = 2000;
    /** The limit for all parts together, unpacked. */
    static final long MOST_BYTES = 512L << 20;
    /** The limit for a part that is held in memory, such as the workbook's texts. */
    static final long MOST_HELD_BYTES = 24L << 20;
    /** The limit for the XML of one row of a sheet. */
    private static final int LONGEST_ROW = 8 << 20;

    private static final int DIRECTORY_ENTRY = 0x504B0102;
    private static final int DOCTYPE = '<' << 24 | '!' << 16 | 'D' << 8 | 'O';
    private static final int ROW_END = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';

    private static final int MERGE_CELL = 'g' << 24 | 'e' << 16 | 'C' << 8 | 'e';
    private static final int TEXT_RESULT = 's' << 24 | 't' << 16 | 'r' << 8 | '"';

    private final String name;
    private final byte[] buffer = new byte[1 << 16];
    private long total;
    private int mostRows;
    private boolean marked;

    private WorkbookLimits(String name) {
        this.name = name;
    }

    /**
     * @param mostRows of the longest sheet
     * @param styled whether it has cell formats, which a workbook that a program wrote may lack
     * @param marked whether a sheet may have merged cells, or formulas that give text
     */
    record Contents(int mostRows, boolean styled, boolean marked) {}

    static Contents check(Path file) throws IOException, FileFormatException {
        var limits = new WorkbookLimits(file.toString());
        try (InputStream in = Files.newInputStream(file)) {
            limits.countParts(in);
        }
        try (FileChannel channel = FileChannel.open(file);
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            ZipArchiveEntry types = zip.getEntry("[Content_Types].xml");
            if (types == null) {
                throw limits.refusal("It is a zip archive, but no XLSX workbook. Save it as XLSX or CSV.");
            }
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                // A workbook is packed in no other way, and the others need libraries that are not shipped.
                if (part.getMethod() != ZipEntry.DEFLATED && part.getMethod() != ZipEntry.STORED) {
                    throw damaged(limits.name, 0);
                }
                try (InputStream in = zip.getInputStream(part)) {
                    limits.checkPart(part.getName().toLowerCase(Locale.ROOT), in);
                }
            }
            try (InputStream in = zip.getInputStream(types)) {
                String declared = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).replace("\0", "");
                return new Contents(
                        limits.mostRows,
                        declared.contains("spreadsheetml.styles") || zip.getEntry("xl/styles.xml") != null,
                        limits.marked);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(limits.name, 0);
        }
    }

    static FileFormatException damaged(String name, int row) {
        return new FileFormatException(
                name, row, "The workbook is damaged, or is not XLSX. Open it and save it again as XLSX or CSV.");
    }

    /** Opening the archive reads its whole directory into memory, so its entries are counted first. */
    private void countParts(InputStream in) throws IOException, FileFormatException {
        int parts = 0;
        int last = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int i = 0; i < count; i++) {
                last = last << 8 | buffer[i] & 0xFF;
                parts += last == DIRECTORY_ENTRY ? 1 : 0;
            }
            if (parts > MOST_PARTS) {
                throw refusal("The workbook has more than " + MOST_PARTS + " parts.");
            }
        }
    }

    private void checkPart(String part, InputStream in) throws IOException, FileFormatException {
        boolean xml = part.endsWith(".xml") || part.endsWith(".rels");
        boolean sheet = part.matches("xl/worksheets/[^/]*");
        boolean held =
                xml && !sheet && !part.matches("xl/(calcchain.xml|(pivotcache|drawings|charts|externallinks)/.*)");
        long size = 0;
        long rowStart = 0;
        int rows = 0;
        int last = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int i = 0; xml && i < count; i++) {
                // With its zero bytes skipped, UTF-16 is searched like any other encoding.
                last = buffer[i] == 0 ? last : last << 8 | buffer[i] & 0xFF;
                if (last == DOCTYPE) {
                    throw refusal("The workbook has a DOCTYPE, which is never read.");
                }
                marked |= sheet && (last == MERGE_CELL || last == TEXT_RESULT);
                if (last == ROW_END) {
                    rows++;
                    rowStart = size + i;
                }
            }
            size += count;
            total += count;
            if (total > MOST_BYTES || held && size > MOST_HELD_BYTES || sheet && size - rowStart > LONGEST_ROW) {
                throw refusal("The workbook is too large when unpacked. Split it, or save it as CSV.");
            }
        }
        mostRows = Math.max(mostRows, rows);
    }

    private FileFormatException refusal(String reason) {
        return new FileFormatException(name, 0, reason);
    }
}
