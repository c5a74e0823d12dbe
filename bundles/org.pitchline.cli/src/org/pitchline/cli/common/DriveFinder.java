package org.pitchline.cli.common;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchline.model.io.DriveFiles;
import org.pitchline.model.io.FileEndings;
import org.pitchline.model.io.FilePaths;

/** Finds the drives that a command is given as files and folders. */
public final class DriveFinder extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<Path> found = new ArrayList<>();

    private DriveFinder(Path root) {
        this.root = root;
    }

    /**
     * Lists each drive once, and those of a folder by name. What cannot be read is listed too, so that its error is
     * reported and the rest are still checked. Hidden folders, and the "._" files that macOS leaves on other disks, are
     * skipped.
     */
    public static List<Path> in(List<Path> filesAndFolders) throws Refusal {
        Map<Path, Path> drives = new LinkedHashMap<>();
        for (Path given : filesAndFolders) {
            // Java takes an empty path for the current folder, but it is more likely a script's unset variable.
            if (given.toString().isEmpty()) {
                throw new Refusal("A file's name is empty.");
            }
            for (Path drive : Files.isDirectory(given) ? under(given) : List.of(given)) {
                drives.putIfAbsent(FilePaths.tidy(drive), drive);
            }
        }
        return List.copyOf(drives.values());
    }

    private static List<Path> under(Path folder) throws Refusal {
        var finder = new DriveFinder(folder);
        try {
            Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
        } catch (IOException e) {
            throw new Refusal(folder, e);
        }
        if (finder.found.isEmpty()) {
            throw new Refusal(folder + ": There is no ." + DriveFiles.EXTENSION + " file in this folder or below it.");
        }
        Collections.sort(finder.found);
        return finder.found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (FileEndings.has(file, DriveFiles.EXTENSION)
                && !attributes.isOther()
                && !file.getFileName().toString().startsWith("._")) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
        return !path.equals(root) && path.getFileName().toString().startsWith(".");
    }
}
