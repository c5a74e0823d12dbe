package org.pitchline.workbench;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.pitchline.model.io.AtomicFiles;

/** Lets a second start hand its files to the Pitchline that has the workspace, through a folder in that workspace. */
final class OpenRequests {
    private static final String ENDING = ".open";
    private static final long PATIENCE_SECONDS = 30;
    private final Path folder;

    OpenRequests(Path workspace) {
        folder = workspace.resolve(".metadata").resolve("open-requests");
    }

    /** Sends the files, and returns whether the running workbench accepted them. */
    boolean send(List<Path> files) throws IOException {
        Files.createDirectories(folder);
        Path request = folder.resolve(UUID.randomUUID() + ENDING);
        String lines = files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining());
        try (WatchService watch = watch(StandardWatchEventKinds.ENTRY_DELETE)) {
            AtomicFiles.write(request, lines.getBytes(StandardCharsets.UTF_8));
            while (Files.exists(request)) {
                WatchKey key = watch.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
                if (key == null) {
                    break;
                }
                key.pollEvents();
                key.reset();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !Files.deleteIfExists(request);
    }

    /** Passes each request's files to the opener, on a thread of its own, until the process ends. */
    void serve(Consumer<List<Path>> opener) {
        var thread = new Thread(() -> receive(opener), "Pitchline open requests");
        thread.setDaemon(true);
        thread.start();
    }

    private void receive(Consumer<List<Path>> opener) {
        try (WatchService watch = watch(StandardWatchEventKinds.ENTRY_CREATE)) {
            WatchKey key;
            do {
                try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + ENDING)) {
                    for (Path request : requests) {
                        opener.accept(Files.readAllLines(request).stream()
                                .map(URI::create)
                                .map(Path::of)
                                .toList());
                        Files.deleteIfExists(request);
                    }
                }
                key = watch.take();
                key.pollEvents();
            } while (key.reset());
        } catch (IOException | InterruptedException e) {
            ILog.of(OpenRequests.class).warn(folder.toString(), e);
        }
    }

    private WatchService watch(WatchEvent.Kind<Path> kind) throws IOException {
        Files.createDirectories(folder);
        WatchService watch = folder.getFileSystem().newWatchService();
        folder.register(watch, kind);
        return watch;
    }
}
