package org.pitchline.model.io;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Normalises paths that may lead through symbolic links. After a link, ".." is not the parent that the path's text
 * suggests.
 */
public final class FilePaths {
    private FilePaths() {}

    /** The absolute path with its links followed, as far as it exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            return absolute.getParent() == null
                    ? absolute
                    : real(absolute.getParent()).resolve(absolute.getFileName()).normalize();
        }
    }

    /** The absolute path of the same file with no "." or "..". It keeps its links where it can. */
    public static Path tidy(Path path) {
        Path absolute = path.toAbsolutePath();
        Path shortened = absolute.normalize();
        return shortened.equals(absolute) || real(shortened).equals(real(absolute)) ? shortened : real(absolute);
    }
}
