package org.pitchline.ui.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.pitchline.ui.fields.Note;

/** Finds the visible widgets under a control by what a user reads, and sends them the events that a user causes. */
public record Widgets(Control root) {
    public <T extends Control> List<T> all(Class<T> type) {
        List<T> found = new ArrayList<>();
        collect(root, type, found);
        return found;
    }

    public <T extends Control> T first(Class<T> type, String description, Predicate<T> test) {
        return all(type).stream().filter(test).findFirst().orElseThrow(() -> missing(description));
    }

    public <T extends Control> T first(Class<T> type) {
        return first(type, type.getSimpleName(), each -> true);
    }

    /** The texts of all labels, notes, links and buttons. */
    public List<String> texts() {
        return all(Control.class).stream()
                .map(Widgets::textOf)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The control that follows a label. A section's title with the same text does not count as a label. */
    public Control after(String label) {
        Label found = first(
                Label.class,
                label,
                each -> plain(each.getText()).equals(label) && !(each.getParent() instanceof ExpandableComposite));
        List<Control> siblings = List.of(found.getParent().getChildren());
        return siblings.get(siblings.indexOf(found) + 1);
    }

    public Text field(String label) {
        return new Widgets(after(label)).first(Text.class);
    }

    /** What is said under a field; empty if nothing is. */
    public String noteAt(String label) {
        Control input = after(label);
        List<Control> siblings = List.of(input.getParent().getChildren());
        int next = siblings.indexOf(input) + 1;
        return next < siblings.size() && siblings.get(next) instanceof Note note && note.getVisible()
                ? note.text()
                : "";
    }

    /** Types into a field, and stays in it. */
    public void type(String label, String text) {
        field(label).setText(text);
        Ui.settle();
    }

    /** Types into a field, and presses Enter. */
    public void enter(String label, String text) {
        Text field = field(label);
        field.setText(text);
        send(field, SWT.DefaultSelection, new Event());
    }

    /** Picks from a field's list the entry that starts with a text. */
    public void choose(String label, String choice) {
        Menu menu = after(label).getMenu();
        send(menu, SWT.Show, new Event());
        MenuItem item = Arrays.stream(menu.getItems())
                .filter(each -> plain(each.getText()).startsWith(choice))
                .findFirst()
                .orElseThrow(() -> missing(choice));
        item.setSelection(true);
        send(item, SWT.Selection, new Event());
    }

    /** Clicks the button, the link or the tool whose text starts with this; a tool with no text goes by its tooltip. */
    public void click(String text) {
        Stream<ToolItem> tools = all(ToolBar.class).stream().flatMap(bar -> Arrays.stream(bar.getItems()));
        Stream<Control> buttons =
                all(Control.class).stream().filter(each -> each instanceof Button || each instanceof Link);
        click(Stream.<Widget>concat(buttons, tools)
                .filter(each -> textOf(each).startsWith(text))
                .findFirst()
                .orElseThrow(() -> missing(text)));
    }

    public static void click(Widget widget) {
        boolean toggles = (widget.getStyle() & (SWT.CHECK | SWT.TOGGLE)) != 0;
        boolean radio = (widget.getStyle() & SWT.RADIO) != 0;
        if (widget instanceof Button button) {
            assertTrue(button.isEnabled(), button + " is disabled");
            for (Control sibling : button.getParent().getChildren()) {
                if (radio && sibling instanceof Button other && (other.getStyle() & SWT.RADIO) != 0) {
                    other.setSelection(false);
                }
            }
            button.setSelection(radio || toggles && !button.getSelection());
        } else if (widget instanceof ToolItem tool) {
            assertTrue(tool.isEnabled(), tool + " is disabled");
            tool.setSelection(radio || toggles && !tool.getSelection());
        }
        send(widget, SWT.Selection, new Event());
    }

    /** @param key a character or a key code, with its modifiers: {@code SWT.ALT | SWT.ARROW_UP} */
    public static void press(Control control, int key) {
        var event = new Event();
        event.stateMask = key & SWT.MODIFIER_MASK;
        event.keyCode = key & SWT.KEY_MASK;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) event.keyCode : 0;
        send(control, SWT.KeyDown, event);
    }

    /** @param key such as {@code SWT.TRAVERSE_ESCAPE} */
    public static void traverse(Control control, int key) {
        var event = new Event();
        event.detail = key;
        send(control, SWT.Traverse, event);
    }

    /** @param type such as {@code SWT.MouseDown}; the left button is the one pressed or held */
    public static void mouse(Control control, int type, Point at) {
        var event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        event.count = 1;
        send(control, type, event);
    }

    public static void select(Table table, int row) {
        table.setSelection(row);
        var event = new Event();
        event.item = table.getItem(row);
        send(table, SWT.Selection, event);
    }

    /** The texts of a table's cells, row by row. */
    public static List<List<String>> cells(Table table) {
        return Arrays.stream(table.getItems())
                .map(item -> IntStream.range(0, Math.max(1, table.getColumnCount()))
                        .mapToObj(item::getText)
                        .toList())
                .toList();
    }

    public static void send(Widget widget, int type, Event event) {
        widget.notifyListeners(type, event);
        Ui.settle();
    }

    private AssertionError missing(String description) {
        return new AssertionError("There is no “" + description + "” among " + texts());
    }

    private static String textOf(Widget widget) {
        if (widget instanceof Label label) {
            return plain(label.getText());
        } else if (widget instanceof Button button) {
            return plain(button.getText());
        } else if (widget instanceof Link link) {
            return plain(link.getText().replaceAll("</?a[^>]*>", ""));
        } else if (widget instanceof ToolItem tool) {
            return plain(
                    tool.getText().isEmpty() && tool.getToolTipText() != null ? tool.getToolTipText() : tool.getText());
        }
        return widget instanceof Note note ? note.text() : "";
    }

    private static String plain(String text) {
        return text.replaceAll("&(.)", "$1").strip();
    }

    private static <T extends Control> void collect(Control control, Class<T> type, List<T> found) {
        if (!control.getVisible()) {
            return;
        }
        if (type.isInstance(control)) {
            found.add(type.cast(control));
        }
        if (control instanceof Composite composite) {
            for (Control child : composite.getChildren()) {
                collect(child, type, found);
            }
        }
    }
}
