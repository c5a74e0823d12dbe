package org.pitchline.catalog.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.io.TextEncoding;
import org.pitchline.model.units.DecimalMark;

/** The rows of one kind of file, empty ones included. */
interface RowSource extends Closeable {
    /** Starts at the first row, each time that it is asked. */
    interface Opener {
        RowSource open() throws IOException, FileFormatException;
    }

    Optional<TableRow> next() throws IOException, FileFormatException;

    /** The share that has been read, from 0 to 1. */
    double progress();

    /** The decimal mark to assume if no number in the table shows one. */
    default DecimalMark usualMark() {
        return DecimalMark.POINT;
    }

    default Optional<TextEncoding.Doubt> encodingDoubt() {
        return Optional.empty();
    }

    /** Remarks on the parts of the file that are not read, as far as they are known so far. */
    default List<String> remarks() {
        return List.of();
    }
}
