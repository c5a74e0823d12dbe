package org.pitchline.ui.fields;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A field with a fixed list. Unlike a combo box, it does not change when the form is scrolled over it. */
public final class ChoiceField<T> extends BoxField<T> {
    private final Supplier<List<Choice<T>>> choices;
    private T value;
    private boolean showing;

    public ChoiceField(Composite parent, String label, Supplier<List<Choice<T>>> choices) {
        super(parent, label);
        this.choices = choices;
        // GTK sends a read-only text no letters, so this one is editable and refuses every change.
        text().addListener(SWT.Verify, event -> event.doit = showing);
        new DropDown<>(box, true, choices, this::value, this::choose);
    }

    @Override
    public T value() {
        return value;
    }

    @Override
    public void setValue(T newValue) {
        value = newValue;
        showing = true;
        showText(choices.get().stream()
                .filter(choice -> Objects.equals(choice.value(), newValue))
                .map(Choice::label)
                .findFirst()
                .orElse(Objects.toString(newValue, "")));
        showing = false;
    }

    private void choose(T chosen) {
        if (!Objects.equals(chosen, value)) {
            setValue(chosen);
            notifyCommit(chosen);
        }
    }
}
