package org.pitchline.workbench;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * Restarts the workbench, as a change of theme requires. The native Eclipse launcher would do this, but Pitchline
 * starts without it.
 */
final class Restart {
    private Restart() {}

    static void atExit() {
        List<String> command = new ArrayList<>();
        command.add(ProcessHandle.current().info().command().orElse("java"));
        command.addAll(javaOptions(
                Platform.getOS(), ManagementFactory.getRuntimeMXBean().getInputArguments()));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.eclipse.equinox.launcher.Main"));
        command.addAll(List.of("-configuration", folder(Platform.getConfigurationLocation())));
        command.addAll(List.of("-data", folder(Platform.getInstanceLocation())));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                new ProcessBuilder(command).inheritIO().start();
            } catch (IOException e) {
                System.err.println(e.getMessage());
            }
        }));
    }

    /**
     * The options for the new Java process. The macOS options are added again, because the java command consumes them
     * and the running Java does not report them.
     */
    static List<String> javaOptions(String system, List<String> reported) {
        List<String> options = new ArrayList<>(reported);
        if (Platform.OS_MACOSX.equals(system)) {
            options.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=" + Application.NAME));
        }
        return options;
    }

    private static String folder(Location location) {
        return new File(location.getURL().getPath()).getPath();
    }
}
