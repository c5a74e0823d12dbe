package org.pitchline.batch.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.pitchline.model.io.DriveFiles;

/** Saves a batch's rows as drives. One that is there already may have been worked on, so it is replaced only on request. */
public final class DriveFolder {
    private final Path folder;
    private final boolean overwrite;
    private final Store store;
    private final FileNames names = new FileNames();
    private Map<String, Path> existing;

    /** Writes a file whole or not at all. */
    public interface Store {
        void write(Path file, byte[] contents) throws IOException;
    }

    public DriveFolder(Path folder, boolean overwrite, Store store) {
        this.folder = folder;
        this.overwrite = overwrite;
        this.store = store;
    }

    /**
     * A file that no earlier row has. Ask once for each row. A name that differs only in case means the same file, as
     * it does on Windows and macOS.
     */
    public Path fileFor(BatchRow.Sized row) {
        if (existing == null) {
            existing = new HashMap<>();
            for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
                existing.put(name.toLowerCase(Locale.ROOT), folder.resolve(name));
            }
        }
        String name = names.next(row.name()) + "." + DriveFiles.EXTENSION;
        return existing.getOrDefault(name.toLowerCase(Locale.ROOT), folder.resolve(name));
    }

    /** Whether the file now holds the row's drive; false if another was there and is kept. */
    public boolean save(BatchRow.Sized row, Path file) throws IOException {
        byte[] contents = row.sized().contentsFor(file);
        boolean exists = Files.exists(file);
        if (exists && Files.size(file) == contents.length && Arrays.equals(contents, Files.readAllBytes(file))) {
            return true;
        }
        if (exists && !overwrite) {
            return false;
        }
        store.write(file, contents);
        return true;
    }
}
