package org.pitchline.catalog.imports;

/** What was read cannot go into the catalogue as asked. The message is for the user. */
public final class ImportException extends Exception {
    private static final long serialVersionUID = 1L;

    ImportException(String message) {
        super(message);
    }
}
