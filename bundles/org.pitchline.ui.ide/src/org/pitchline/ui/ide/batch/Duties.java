package org.pitchline.ui.ide.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.pitchline.api.extensions.Extensions;
import org.pitchline.batch.run.Batch;
import org.pitchline.model.io.FileEndings;
import org.pitchline.model.io.FileErrors;
import org.pitchline.model.io.FileFormatException;

/**
 * A table of duties, which is read anew each time.
 *
 * @param catalog the user's catalogue for the rows that name none
 */
record Duties(Path table, Optional<Path> catalog) {

    Batch open() throws IOException, FileFormatException {
        try {
            if (catalog.isPresent()) {
                Extensions.catalogs().load(catalog.get());
            }
        } catch (IOException e) {
            throw new FileFormatException(catalog.get().toString(), 0, FileErrors.reason(e));
        }
        return Batch.open(table, Extensions.calculator(), Extensions.catalogs(), catalog);
    }

    /** The table's name without its ending. */
    String title() {
        return FileEndings.stem(table);
    }

    /** A message without the table's folder, which the user has just chosen. */
    String shortened(String message) {
        return message.replace(table.toString(), String.valueOf(table.getFileName()));
    }
}
