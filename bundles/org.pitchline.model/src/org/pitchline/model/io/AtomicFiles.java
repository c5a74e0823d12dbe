package org.pitchline.model.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once or not at all, so that a crash, a full disk or a failing writer leaves the old one whole. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Writes a file's contents. It need not close the stream. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, byte[] contents) throws IOException {
        write(file, out -> out.write(contents));
    }

    /** Keeps the old file's permissions, group and owner, and writes through a symbolic link. */
    public static void write(Path file, Contents contents) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "It is not a plain file");
        }
        if (exists && isReadOnly(target)) {
            throw new FileSystemException(file.toString(), null, "The file is read-only");
        }
        Path draft = target.resolveSibling(
                ".pitchline-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                var out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                contents.writeTo(out);
                out.flush();
                // Waiting for the disk is worth its time only if an old file could be lost.
                if (exists) {
                    channel.force(true);
                }
            }
            if (exists && isPosix(target)) {
                copyAccess(target, draft);
            }
            LockedFiles.retry(
                    file,
                    () -> Files.move(
                            draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
        } finally {
            if (Files.exists(draft)) {
                Files.delete(draft);
            }
        }
    }

    private static void copyAccess(Path old, Path draft) throws IOException {
        PosixFileAttributes access = Files.readAttributes(old, PosixFileAttributes.class);
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        view.setPermissions(access.permissions());
        try {
            view.setGroup(access.group());
            view.setOwner(access.owner());
        } catch (FileSystemException e) {
            // Only a member may give a file to a group, and only an administrator to another owner. The save goes on
            // without that.
        }
    }

    /** A rename would replace a read-only file, and an administrator may write any, so the bits are read too. */
    private static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || isPosix(file)
                        && Collections.disjoint(
                                Files.getPosixFilePermissions(file),
                                Set.of(
                                        PosixFilePermission.OWNER_WRITE,
                                        PosixFilePermission.GROUP_WRITE,
                                        PosixFilePermission.OTHERS_WRITE));
    }

    private static boolean isPosix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }
}
