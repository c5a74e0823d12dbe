package org.pitchline.ui.driver;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.pitchline.ui.ide.fixes.CatalogLinkUpdater;
import org.pitchline.validation.BuilderSetup;
import org.pitchline.validation.Problems;

/** The markers of the workspace, once every build has ended. */
public final class Markers {
    private static final Object EARLY_STARTUP = "earlyStartup";

    private Markers() {}

    public static List<IMarker> on(IFile file) throws CoreException {
        awaitBuild();
        return List.of(file.findMarkers(Problems.TYPE, false, IResource.DEPTH_ZERO));
    }

    /** The rules of a file's errors, sorted. */
    public static List<String> errors(IFile file) throws CoreException {
        return on(file).stream()
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .map(Problems::ruleOf)
                .sorted()
                .toList();
    }

    /** Waits for an editor's unsaved changes to reach the markers. */
    public static void awaitError(IFile file, String rule, boolean present) {
        Ui.until(
                "the marker " + rule + (present ? " is there" : " is gone"),
                () -> assertDoesNotThrow(() -> errors(file)).contains(rule) == present);
    }

    public static IMarker of(IFile file, String rule) throws CoreException {
        return on(file).stream()
                .filter(marker -> Problems.ruleOf(marker).equals(rule))
                .findFirst()
                .orElseThrow();
    }

    public static void awaitBuild() {
        IJobManager jobs = Job.getJobManager();
        Ui.until(
                "the workspace is built",
                () -> Stream.of(
                                EARLY_STARTUP,
                                BuilderSetup.class,
                                CatalogLinkUpdater.class,
                                ResourcesPlugin.FAMILY_AUTO_BUILD)
                        .allMatch(family -> jobs.find(family).length == 0));
    }
}
