package org.pitchline.ui.files;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * Takes the place of Split Editor for a {@link ModelEditor}. The workbench assumes that both halves share one model, and
 * closes their tab without asking about the changes in one of them.
 */
public final class SplitRefusal extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        MessageDialog.openInformation(HandlerUtil.getActiveShell(event), Messages.splitTitle, Messages.noSplit);
        return null;
    }
}
