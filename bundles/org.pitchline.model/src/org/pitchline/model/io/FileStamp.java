package org.pitchline.model.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Tells whether a file has changed without reading it: a changed or replaced file has another stamp. */
public record FileStamp(FileTime modified, long size, Object key) {
    public static FileStamp of(Path file) throws IOException {
        return of(Files.readAttributes(file, BasicFileAttributes.class));
    }

    public static FileStamp of(BasicFileAttributes file) {
        return new FileStamp(file.lastModifiedTime(), file.size(), file.fileKey());
    }
}
