package org.pitchline.ui.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The list under a field. A click or Alt+Down opens it; while it is closed, Up and Down step through it, and typing chooses in a field that takes no text. */
final class DropDown<T> {
    private static final int TYPING_PAUSE_MILLIS = 1000;

    private final InputBox box;
    private final boolean listOnly;
    private final Supplier<List<Choice<T>>> choices;
    private final Supplier<T> current;
    private final Consumer<T> chosen;
    private final Menu menu;
    private String tip;
    private String typed = "";
    private int typedAt;

    /** @param listOnly whether the field takes no value but those of the list */
    DropDown(
            InputBox box,
            boolean listOnly,
            Supplier<List<Choice<T>>> choices,
            Supplier<T> current,
            Consumer<T> chosen) {
        this.box = box;
        this.listOnly = listOnly;
        this.choices = choices;
        this.current = current;
        this.chosen = chosen;
        menu = new Menu(box);
        menu.addListener(SWT.Show, event -> fill());
        menu.addListener(SWT.Show, event -> hideTip());
        menu.addListener(SWT.Hide, event -> box.text().setToolTipText(tip));
        box.setMenu(menu);
        box.showArrow();
        box.addListener(SWT.MouseDown, this::clicked);
        box.text().addListener(SWT.KeyDown, this::pressed);
        if (listOnly) {
            box.text().setCursor(box.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
            box.text().addListener(SWT.MouseUp, this::clicked);
        }
    }

    private void clicked(Event event) {
        if (event.button == 1) {
            open();
        }
    }

    private void pressed(Event event) {
        boolean down = event.keyCode == SWT.ARROW_DOWN;
        if (event.time - typedAt > TYPING_PAUSE_MILLIS) {
            typed = "";
        }
        boolean types = listOnly
                && !Character.isISOControl(event.character)
                && (event.stateMask & (SWT.CTRL | SWT.COMMAND)) == 0;
        if (down && event.stateMask == SWT.ALT || types && event.character == ' ' && typed.isEmpty()) {
            event.doit = false;
            open();
        } else if (down || event.keyCode == SWT.ARROW_UP) {
            event.doit = false;
            step(down ? 1 : -1);
        } else if (types) {
            event.doit = false;
            typed += event.character;
            typedAt = event.time;
            chooseTyped();
        }
    }

    /** As in a native list, a word chooses the entry that starts with it, and a letter that is repeated steps through those that do. */
    private void chooseTyped() {
        List<Choice<T>> all = new ArrayList<>(choices.get());
        boolean oneLetter = typed.chars().distinct().count() == 1;
        int present = all.stream().map(Choice::value).toList().indexOf(current.get());
        Collections.rotate(all, -(oneLetter ? present + 1 : Math.max(0, present)));
        startingWith(typed, all)
                .or(() -> oneLetter ? startingWith(typed.substring(0, 1), all) : Optional.empty())
                .ifPresent(choice -> chosen.accept(choice.value()));
    }

    private Optional<Choice<T>> startingWith(String start, List<Choice<T>> among) {
        return among.stream()
                .filter(choice -> choice.label().regionMatches(true, 0, start, 0, start.length()))
                .findFirst();
    }

    private void step(int by) {
        List<T> values = choices.get().stream().map(Choice::value).toList();
        int next = values.indexOf(current.get()) + by;
        if (next >= 0 && next < values.size()) {
            chosen.accept(values.get(next));
        }
    }

    private void open() {
        // When a menu closes, SWT gives the focus to the last control that asked for it, not to one that was clicked.
        box.text().forceFocus();
        fill();
        menu.setLocation(box.toDisplay(0, box.getSize().y));
        menu.setVisible(true);
    }

    private void fill() {
        List.of(menu.getItems()).forEach(MenuItem::dispose);
        for (Choice<T> choice : choices.get()) {
            var item = new MenuItem(menu, SWT.RADIO);
            String label = choice.label().replace("&", "&&");
            // An open menu gets all keys. On GTK, typing selects an item only through its mnemonic.
            item.setText(label.matches("[\\p{L}\\d].*") ? "&" + label : label);
            item.setSelection(Objects.equals(choice.value(), current.get()));
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    chosen.accept(choice.value());
                }
            });
        }
    }

    /** Hides the field's tooltip, which would cover the list's first entries. */
    private void hideTip() {
        tip = Objects.toString(box.text().getToolTipText(), tip);
        box.text().setToolTipText(null);
    }
}
