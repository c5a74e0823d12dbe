package org.pitchline.ui.files;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Connects the workbench's Undo, Redo and Revert to the active {@link ModelEditor}. */
public final class UndoContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart part) {
        if (part instanceof ModelEditor editor) {
            editor.offerUndoIn(getActionBars());
        }
    }
}
