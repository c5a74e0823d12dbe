package org.pitchline.ui.outline;

import java.util.function.Consumer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.events.ModifyEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pitchline.ui.fields.PendingText;

/** A cell of the Properties view whose text makes the editor dirty as it is typed, so that saving and quitting see it. */
final class PendingCellEditor extends TextCellEditor implements PendingText.Entry {
    private final String label;
    private final Consumer<String> draftWriter;
    private final PendingText pendingText;

    PendingCellEditor(Composite parent, String label, Consumer<String> draftWriter) {
        this.draftWriter = draftWriter;

        this.label = label;
        pendingText = PendingText.around(parent);
        create(parent);
        text.addDisposeListener(event -> pendingText.closed(this));
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Text text() {
        return text;
    }

    @Override
    public boolean isValid() {
        return isValueValid();
    }

    @Override
    public boolean holdsResultsBack() {
        return true;
    }

    @Override
    public void commit() {
        if (isValueValid()) {
            fireApplyEditorValue();
            deactivate();
        }
    }

    @Override
    public void writeDraft() {
        draftWriter.accept(text.getText());
    }

    @Override
    public void discard() {
        fireCancelEditor();
        deactivate();
    }

    @Override
    public void deactivate() {
        super.deactivate();
        pendingText.closed(this);
    }

    @Override
    protected void editOccured(ModifyEvent event) {
        super.editOccured(event);
        pendingText.opened(this);
    }
}
