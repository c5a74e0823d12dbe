package org.pitchline.ui.files;

import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.pitchline.ui.fields.Typing;

/** Undo, Redo and Revert for an editor. Undo takes back the text being typed first, and then the commands. */
final class UndoActions {
    private final Supplier<CommandStack> commands;
    private final Typing typing;
    private final IAction undo = action(this::undo);
    private final IAction redo = action(this::redo);
    private final IAction revert;

    UndoActions(Supplier<CommandStack> commands, Typing typing, Runnable reverter) {
        this.commands = commands;
        this.typing = typing;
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
        undo.setEnabled(!typing.isEmpty() || stack.canUndo());
        undo.setText(NLS.bind(Messages.undo, typing.isEmpty() ? label(stack.getUndoCommand()) : Messages.typing));
        redo.setEnabled(stack.canRedo());
        redo.setText(NLS.bind(Messages.redo, label(stack.getRedoCommand())));
        revert.setEnabled(dirty);
    }

    private void undo() {
        if (typing.isEmpty()) {
            commands.get().undo();
        } else {
            typing.discard();
        }
    }

    private void redo() {
        typing.discard();
        commands.get().redo();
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
