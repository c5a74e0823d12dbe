package org.pitchline.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.ui.preferences.DisplayUnits;

/**
 * Gives each test an empty project, and afterwards closes its editors and fails it if it logged an error. Declare it
 * as a field with {@code @RegisterExtension}.
 */
public final class TestWorkspace implements BeforeEachCallback, AfterEachCallback {
    private static final int WATCH_MILLIS = 30_000;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    private final Runnable watchdog = this::closeStuckDialogs;
    private List<Shell> dialogs = List.of();

    public IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Machine");
    }

    /** Makes a file in the project, or replaces its text. */
    public IFile write(String name, String text) throws CoreException {
        IFile file = project().getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    /** Copies one of the shipped examples, such as "roll-table.drive", into the project. */
    public IFile example(String name) throws CoreException, IOException {
        return write(name, exampleText(name));
    }

    public static String exampleText(String name) throws IOException {
        try (InputStream in = Platform.getBundle("org.pitchline.ui.ide")
                .getEntry("examples/" + name)
                .openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The roll table on a belt of some width. It needs 59.36 mm. */
    public static String rollTable(int width) throws IOException {
        return exampleText("roll-table.drive").replace("width=\"75\"", "width=\"" + width + "\"");
    }

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
        if (intro.getIntro() != null) {
            intro.closeIntro(intro.getIntro());
        }
        Ui.page().closeAllEditors(false);
        project().create(null);
        project().open(null);
        Ui.settle();
        errors.clear();
        Platform.addLogListener(log);
        Ui.display().timerExec(WATCH_MILLIS, watchdog);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            Ui.page().closeAllEditors(false);
            DisplayUnits.set(UnitSystem.METRIC);
            project().delete(true, true, null);
            Ui.settle();
        } finally {
            Platform.removeLogListener(log);
            Ui.display().timerExec(-1, watchdog);
        }
        assertEquals(List.of(), errors, "The error log");
    }

    /** A dialog that no test expects would otherwise hold up the whole run. */
    private void closeStuckDialogs() {
        for (Shell stuck : dialogs) {
            if (!stuck.isDisposed()) {
                errors.add(Status.error("Nobody answered “" + stuck.getText() + "”: " + new Widgets(stuck).texts()));
                stuck.dispose();
            }
        }
        dialogs = Arrays.stream(Ui.display().getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
                .toList();
        Ui.display().timerExec(WATCH_MILLIS, watchdog);
    }
}
