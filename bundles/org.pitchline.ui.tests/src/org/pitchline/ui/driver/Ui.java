package org.pitchline.ui.driver;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** The workbench under test. Tests run on its UI thread, and wait by running its event loop. */
public final class Ui {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final int RECHECK_MILLIS = 20;

    private Ui() {}

    public static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    public static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    /** Handles the events that are waiting. */
    public static void settle() {
        while (display().readAndDispatch()) {
            // Each call handles one.
        }
    }

    /** Handles events until something holds. */
    public static void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Runnable wake = () -> {};
        settle();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                fail("Waited in vain until " + what);
            }
            // A job may make the condition true without sending an event.
            display().timerExec(RECHECK_MILLIS, wake);
            display().sleep();
            settle();
        }
    }

    /** Runs a command as its key or menu item would; one of {@code IWorkbenchCommandConstants}, say. */
    public static void command(String id) {
        try {
            window().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            fail("The command " + id + " did not run", e);
        }
        settle();
    }
}
