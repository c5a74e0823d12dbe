package org.pitchline.ui.tables;

import java.text.ParseException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pitchline.ui.fields.Notation;
import org.pitchline.ui.fields.PendingText;

/** The text that is being typed into a table's cell. Text that cannot be read stays open. */
final class CellEntry implements PendingText.Entry {
    private final String label;
    private final Notation<Object> notation;
    private final Owner owner;
    private final TableEditor editor;
    private final Text text;
    private final PendingText pendingText;
    private final String original;
    private boolean closed;

    /**
     * What the table does for its entry.
     *
     * @param write takes the value, if it was changed
     * @param draft writes the value into the model with no undo step, for a recovery copy
     * @param problem shows why the text cannot be read; an empty text takes that away
     * @param step goes on to the next or the previous cell
     */
    record Owner(Consumer<Object> write, Consumer<Object> draft, Consumer<String> problem, IntConsumer step) {}

    CellEntry(TableItem item, int column, String label, Notation<Object> notation, Object value, Owner owner) {
        this.label = label;
        this.notation = notation;
        this.owner = owner;
        original = notation.format(value);
        pendingText = PendingText.around(item.getParent());
        text = new Text(item.getParent(), SWT.SINGLE);
        text.setText(original);
        editor = new TableEditor(item.getParent());
        editor.grabHorizontal = true;
        editor.setEditor(text, item, column);
        text.addListener(SWT.Modify, event -> pendingText.opened(this));
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.Traverse, this::traversed);
        text.addListener(SWT.Dispose, event -> {
            closed = true;
            pendingText.closed(this);
        });
    }

    /** @param typed replaces the text, unless it is empty */
    void start(String typed) {
        text.setFocus();
        if (typed.isEmpty()) {
            text.selectAll();
        } else {
            text.setText(typed);
            text.setSelection(typed.length());
        }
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
        try {
            notation.parse(text.getText());
            return true;
        } catch (ParseException e) {
            return false;
        }
    }

    @Override
    public boolean holdsResultsBack() {
        return !text.getText().equals(original);
    }

    @Override
    public void commit() {
        if (closed || text.getText().equals(original)) {
            discard();
        } else {
            read(value -> {
                discard();
                owner.write().accept(value);
            });
        }
    }

    @Override
    public void writeDraft() {
        if (!text.getText().equals(original)) {
            read(owner.draft());
        }
    }

    @Override
    public void discard() {
        if (!closed) {
            closed = true;
            if (text.isFocusControl()) {
                text.getParent().forceFocus();
            }
            editor.dispose();
            text.dispose();
            owner.problem().accept("");
        }
    }

    private void read(Consumer<Object> reader) {
        try {
            reader.accept(notation.parse(text.getText()));
        } catch (ParseException e) {
            owner.problem().accept(NLS.bind(Messages.cellProblem, label, e.getMessage()));
        }
    }

    private void traversed(Event event) {
        int key = event.detail;
        boolean tab = key == SWT.TRAVERSE_TAB_NEXT || key == SWT.TRAVERSE_TAB_PREVIOUS;
        if (!tab && key != SWT.TRAVERSE_RETURN && key != SWT.TRAVERSE_ESCAPE) {
            return;
        }
        event.doit = true;
        event.detail = SWT.TRAVERSE_NONE;
        if (key == SWT.TRAVERSE_ESCAPE) {
            discard();
        } else {
            commit();
        }
        if (tab && closed) {
            owner.step().accept(key == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
        }
    }
}
