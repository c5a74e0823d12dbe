package org.pitchline.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.pitchline.model.io.AtomicFiles;
import org.pitchline.model.io.Checksums;

/**
 * An editor's unsaved contents on disk, in the workspace's metadata. Beside them, a small file says where they belong.
 *
 * @param path of the contents
 */
record RecoveryCopy(Path path) {
    private static final String ORIGIN = ".origin";
    private static final String FILE = "file";
    private static final String CHECKSUM = "checksum";

    /** Tells this run's copies from those that an earlier one left. */
    private static final String RUN = UUID.randomUUID().toString();

    /**
     * The file that a copy belongs to.
     *
     * @param checksum of the file as the editor knew it
     */
    record Origin(URI file, String checksum) {
        static Origin of(URI file, byte[] known) {
            return new Origin(file, known == null ? "" : Checksums.sha256(known));
        }

        boolean isUnchanged(byte[] present) {
            return present != null && checksum.equals(Checksums.sha256(present));
        }
    }

    /** A new copy with a unique name. Nothing is written yet. */
    static RecoveryCopy fresh(String extension) {
        return new RecoveryCopy(folder().resolve(RUN + "-" + UUID.randomUUID() + "." + extension));
    }

    static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryCopy.class))
                .toPath()
                .resolve("recovery");
    }

    /** The copies that earlier runs of the workbench left. */
    static List<RecoveryCopy> leftOver() throws IOException {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.sorted()
                    .filter(file -> !file.getFileName().toString().startsWith(RUN))
                    .map(RecoveryCopy::new)
                    .filter(copy -> Files.exists(copy.originFile()))
                    .toList();
        }
    }

    void write(Origin origin, byte[] contents) throws IOException {
        var properties = new Properties();
        properties.setProperty(FILE, origin.file().toString());
        properties.setProperty(CHECKSUM, origin.checksum());
        Files.createDirectories(folder());
        AtomicFiles.write(originFile(), out -> properties.store(out, null));
        AtomicFiles.write(path, contents);
    }

    Origin origin() throws IOException {
        var properties = new Properties();
        try (InputStream in = Files.newInputStream(originFile())) {
            properties.load(in);
            var file = new URI(properties.getProperty(FILE, ""));
            if (!file.isAbsolute()) {
                throw new IOException(Messages.noOrigin);
            }
            return new Origin(file, properties.getProperty(CHECKSUM, ""));
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException(Messages.noOrigin, e);
        }
    }

    void delete() throws IOException {
        Files.deleteIfExists(path);
        Files.deleteIfExists(originFile());
    }

    private Path originFile() {
        return path.resolveSibling(path.getFileName() + ORIGIN);
    }
}
