package org.pitchline.ui.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pitchline.ui.theme.Mark;

/** A row whose input shows one value as text. A value of null was not given. */
public abstract class BoxField<T> extends FormRow<Composite> {
    final InputBox box;
    private final List<Consumer<T>> listeners = new ArrayList<>();

    BoxField(Composite parent, String label) {
        super(parent, label, InputBox::new);
        box = (InputBox) input();
        box.text().getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = label()));
    }

    public Text text() {
        return box.text();
    }

    public abstract T value();

    /** Shows a value, without telling the listeners. */
    public abstract void setValue(T value);

    /** Tells of each value that the user enters or chooses. */
    public void onCommit(Consumer<T> listener) {
        listeners.add(listener);
    }

    @Override
    public void setToolTip(String tip) {
        super.setToolTip(tip);
        // Over the arrow, the tip would cover the list.
        box.setToolTipText(null);
        text().setToolTipText(tip);
    }

    @Override
    public void showNote(Mark mark, String note) {
        box.showMark(note.isEmpty() ? null : mark);
        super.showNote(mark, note);
    }

    void notifyCommit(T value) {
        listeners.forEach(listener -> listener.accept(value));
    }

    void showText(String shown) {
        if (!text().getText().equals(shown)) {
            text().setText(shown);
        }
    }
}
