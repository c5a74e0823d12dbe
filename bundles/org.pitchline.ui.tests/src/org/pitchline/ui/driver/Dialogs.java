package org.pitchline.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Operates a modal dialog, which would otherwise block the test that opens it. */
public final class Dialogs {
    private Dialogs() {}

    /** A dialog, and how the user works and closes it. */
    public record Step(String title, Consumer<Widgets> user) {}

    /** Runs an action that opens a dialog with this title, at once or later, and has the user work and close it. */
    public static void during(Runnable action, String title, Consumer<Widgets> user) {
        inTurn(action, new Step(title, user));
    }

    /** Like {@link #during}, for dialogs that follow one another. */
    public static void inTurn(Runnable action, Step... steps) {
        String title = steps[steps.length - 1].title();
        List<Shell> opened = new ArrayList<>();
        List<Throwable> failures = new ArrayList<>();
        Listener watcher = event -> {
            if (event.widget instanceof Shell shell
                    && opened.size() < steps.length
                    && shell.getText().equals(steps[opened.size()].title())) {
                Consumer<Widgets> user = steps[opened.size()].user();
                opened.add(shell);
                Ui.display().asyncExec(() -> work(shell, user, failures));
            }
        };
        Ui.display().addFilter(SWT.Show, watcher);
        try {
            action.run();
            Ui.until(
                    "“" + title + "” has opened and closed",
                    () -> opened.size() == steps.length && opened.stream().allMatch(Shell::isDisposed));
        } finally {
            Ui.display().removeFilter(SWT.Show, watcher);
        }
        if (!failures.isEmpty()) {
            throw new AssertionError("In the dialog “" + title + "”", failures.get(0));
        }
    }

    /** Clicks a button of the dialog that an action opens, and returns all that the dialog said. */
    public static String answer(Runnable action, String title, String button) {
        List<String> said = new ArrayList<>();
        during(action, title, dialog -> {
            said.addAll(dialog.texts());
            dialog.click(button);
        });
        return String.join("\n", said);
    }

    /** Presses F1 in a dialog, and returns the line at which the manual opens. The manual's window stays open. */
    public static String helpAt(Control control) {
        Widgets.press(control, SWT.F1);
        Shell[] windows = control.getShell().getShells();
        assertEquals(1, windows.length, "The dialog has one window for the manual");
        StyledText manual = new Widgets(windows[0]).first(StyledText.class);
        return manual.getLine(manual.getLineAtOffset(manual.getCaretOffset()));
    }

    private static void work(Shell shell, Consumer<Widgets> user, List<Throwable> failures) {
        try {
            user.accept(new Widgets(shell));
        } catch (AssertionError | RuntimeException e) {
            failures.add(e);
            shell.dispose();
        }
    }
}
