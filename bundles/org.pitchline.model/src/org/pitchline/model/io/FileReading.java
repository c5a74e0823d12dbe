package org.pitchline.model.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;

/**
 * How a user's files are read.
 *
 * @param encoding that of text which is not Unicode, if the user has stated it
 * @param warnings is called, on any thread, for a drive or catalogue that may be misread
 */
public record FileReading(Optional<Charset> encoding, Consumer<String> warnings) {
    /** Gives no warnings. It is for callers that report a doubtful encoding in another way, such as by a marker. */
    public static final FileReading SILENT = new FileReading(Optional.empty(), warning -> {});

    public <T extends EObject> T read(ModelFormat<T> format, Path file) throws IOException, FileFormatException {
        T model = format.read(file, encoding);
        FileOrigin.encodingDoubt(model).ifPresent(doubt -> warnings.accept(file + ": " + doubt.withLine()));
        return model;
    }
}
