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

    public ChoiceField(Composite parent, String label, Supplier<List<Choice<T>>> choices) {
        super(parent, label, SWT.READ_ONLY);
        this.choices = choices;
        new DropDown<>(box, choices, this::value, this::choose);
    }

    @Override
    public T value() {
        return value;
    }

    @Override
    public void setValue(T newValue) {
        value = newValue;
        showText(choices.get().stream()
                .filter(choice -> Objects.equals(choice.value(), newValue))
                .map(Choice::label)
                .findFirst()
                .orElse(Objects.toString(newValue, "")));
    }

    private void choose(T chosen) {
        if (!Objects.equals(chosen, value)) {
            setValue(chosen);
            notifyCommit(chosen);
        }
    }
}
