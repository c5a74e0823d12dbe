package org.pitchline.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LockedFilesTest {
    private final List<Duration> pauses = new ArrayList<>();

    private void renameAfter(List<IOException> refusals) throws IOException {
        Queue<IOException> left = new ArrayDeque<>(refusals);
        LockedFiles.Rename rename = () -> {
            if (!left.isEmpty()) {
                throw left.remove();
            }
        };
        LockedFiles.retry(Path.of("parts.xlsx"), rename, pauses::add);
    }

    @Test
    void aScannerIsWaitedFor() throws IOException {
        renameAfter(List.of(new AccessDeniedException("draft"), new FileSystemException("draft", null, "In use")));
        assertEquals(List.of(Duration.ofMillis(10), Duration.ofMillis(20)), pauses);
    }

    @Test
    void aFileThatStaysOpenIsNamedWithWhatToDo() {
        IOException failure = assertThrows(
                IOException.class, () -> renameAfter(Collections.nCopies(100, new AccessDeniedException("draft"))));
        assertEquals(
                "parts.xlsx: It cannot be replaced (Permission denied). If another program has it open, close it there",
                FileErrors.describe(failure));
        assertEquals(2550, pauses.stream().mapToLong(Duration::toMillis).sum());
    }

    @Test
    void aFolderThatIsGoneIsNotWaitedFor() {
        assertThrows(NoSuchFileException.class, () -> renameAfter(List.of(new NoSuchFileException("draft"))));
        assertEquals(List.of(), pauses);
    }

    @Test
    void aFileOnAWindowsDiskIsReplacedInAnyLetterCase() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path file = Files.writeString(windows.getPath("C:\\work\\Pump.drive"), "old");
            AtomicFiles.write(windows.getPath("c:\\WORK\\pump.drive"), new byte[] {'!'});
            assertEquals("!", Files.readString(file));
            try (Stream<Path> all = Files.list(file.getParent())) {
                assertEquals(
                        List.of("C:\\work\\Pump.drive"), all.map(Path::toString).toList());
            }
        }
    }
}
