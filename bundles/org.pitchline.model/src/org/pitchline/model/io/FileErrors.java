package org.pitchline.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** Puts the file system's failures into words. */
public final class FileErrors {
    private FileErrors() {}

    /** The cause, without the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof FileSystemException known && known.getReason() != null) {
            return known.getReason();
        }
        if (failure instanceof NoSuchFileException) {
            return "No such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
            return "A file stands where a folder is needed";
        }
        return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
    }

    /** "file: cause". */
    public static String describe(Path file, IOException failure) {
        return file + ": " + reason(failure);
    }

    /** The same for a failure that may name its file itself. */
    public static String describe(IOException failure) {
        return (failure instanceof FileSystemException named ? named.getFile() + ": " : "") + reason(failure);
    }
}
