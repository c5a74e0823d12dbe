package org.pitchline.model.io;

import java.nio.file.Path;

/** The endings of files' names. They count in any letter case, as on Windows and macOS. */
public final class FileEndings {
    private FileEndings() {}

    /** @param ending without its dot */
    public static boolean has(String name, String ending) {
        int length = ending.length() + 1;
        return name.regionMatches(true, name.length() - length, "." + ending, 0, length);
    }

    public static boolean has(Path file, String ending) {
        return has(file.toString(), ending);
    }

    /** A name without its ending, if it has one. */
    public static String stem(String name) {
        return name.replaceFirst("\\.[^.]*$", "");
    }

    /** Of the file's own name, without its folder. */
    public static String stem(Path file) {
        return stem(String.valueOf(file.getFileName()));
    }
}
