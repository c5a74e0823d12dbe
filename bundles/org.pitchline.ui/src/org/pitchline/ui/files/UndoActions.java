package org.pitchline.ui.files;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.pitchline.ui.fields.PendingText;
import org.pitchline.ui.session.RecordedEdit;

/** Undo, Redo and Revert for an editor. Undo takes back the text being typed first, and then the commands. */
final class UndoActions {
    private final Supplier<CommandStack> commands;
    private final PendingText pendingText;
    private final IAction undo = action(this::undo);
    private final IAction redo = action(this::redo);
    private final IAction revert;
    private final Consumer<RecordedEdit> showChange;

    /** @param showChange is given each edit that has been undone or redone */
    UndoActions(
            Supplier<CommandStack> commands,
            PendingText pendingText,
            Runnable reverter,
            Consumer<RecordedEdit> showChange) {
        this.showChange = showChange;
        this.commands = commands;
        this.pendingText = pendingText;
        revert = action(reverter);
    }

    void offerIn(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.setGlobalActionHandler(ActionFactory.REVERT.getId(), revert);
        bars.updateActionBars();
    }

    void update(boolean dirty) {
        CommandStack stack = commands.get();
        undo.setEnabled(!pendingText.isEmpty() || stack.canUndo());
        undo.setText(NLS.bind(Messages.undo, pendingText.isEmpty() ? label(stack.getUndoCommand()) : Messages.typing));
        redo.setEnabled(stack.canRedo());
        redo.setText(NLS.bind(Messages.redo, label(stack.getRedoCommand())));
        revert.setEnabled(dirty);
    }

    private void undo() {
        boolean typed = !pendingText.isEmpty();
        Command before = commands.get().getUndoCommand();
        // Typed text becomes a step first, so that Redo can bring it back.
        pendingText.commit();
        if (!typed || commands.get().getUndoCommand() != before) {
            commands.get().undo();
            showLast();
        } else {
            pendingText.discard();
        }
    }

    private void redo() {
        pendingText.discard();
        commands.get().redo();
        showLast();
    }

    private void showLast() {
        if (commands.get().getMostRecentCommand() instanceof RecordedEdit edit) {
            showChange.accept(edit);
        }
    }

    private static String label(Command command) {
        return command == null ? "" : command.getLabel().replace("&", "&&");
    }

    private static IAction action(Runnable body) {
        var action = new Action() {
            @Override
            public void run() {
                body.run();
            }
        };
        action.setEnabled(false);
        return action;
    }
}
