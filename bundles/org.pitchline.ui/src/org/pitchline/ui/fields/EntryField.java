package org.pitchline.ui.fields;

import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pitchline.ui.theme.Mark;

/**
 * A field that is typed into. Enter, or leaving it, commits the text; Escape takes it back. Text that cannot be read
 * stays in the field, with the reason under it.
 */
public class EntryField<T> extends BoxField<T> implements PendingText.Entry {
    private static final int PAUSE_MILLIS = 350;

    private final PendingText pendingText;
    private final Runnable afterPause = this::paused;
    private Notation<T> notation;
    private T value;
    private boolean typed;
    private boolean showing;
    private Mark noteMark;
    private String noteText = "";
    private String shownProblem = "";
    private Consumer<T> preview = previewed -> {};
    private Consumer<T> draftWriter = draft -> {};
    private Runnable endPreview = () -> {};
    private boolean previewing;

    public EntryField(Composite parent, String label, Notation<T> notation) {
        super(parent, label);
        this.notation = notation;
        pendingText = PendingText.around(parent);
        box.showUnit(notation.unit());
        text().addListener(SWT.Modify, event -> modified());
        text().addListener(SWT.DefaultSelection, event -> commit());
        // Select the text, so that typing replaces it. A click still places the caret afterwards.
        text().addListener(SWT.FocusIn, event -> {
            if (!typed) {
                text().selectAll();
            }
        });
        text().addListener(SWT.FocusOut, event -> {
            text().clearSelection();
            commit();
        });
        text().addListener(SWT.Traverse, this::traversed);
        text().addListener(SWT.Dispose, event -> {
            // Ending the preview would refresh fields that are gone.
            previewing = false;
            close();
        });
    }

    /** The last value that was set or committed. */
    @Override
    public T value() {
        return value;
    }

    /** Text that is being typed stays as it is. */
    @Override
    public void setValue(T newValue) {
        if (!previewing) {
            value = newValue;
        }
        if (!typed) {
            showing = true;
            showText(notation.format(value));
            showing = false;
        }
    }

    public void setNotation(Notation<T> newNotation) {
        if (!notation.equals(newNotation)) {
            commit();
            notation = newNotation;
            box.showUnit(notation.unit());
            setValue(value);
        }
    }

    /** What an empty field shows in grey: the value that holds if none is given. */
    public void setPlaceholder(String placeholder) {
        if (!text().getMessage().equals(placeholder)) {
            text().setMessage(placeholder);
        }
    }

    /** Adds a list of usual values. */
    public void offer(Supplier<List<Choice<T>>> choices) {
        new DropDown<>(box, false, choices, this::value, this::accept);
    }

    /** Sets the listener that gets the typed value at each pause, and the one that runs when the previews end. */
    public void onPreview(Consumer<T> previewer, Runnable end) {
        preview = previewer;
        endPreview = end;
    }

    /** Sets how a typed value reaches a recovery copy. A field whose previews change the model needs none. */
    public void onDraft(Consumer<T> writer) {
        draftWriter = writer;
    }

    /** Why the text cannot be read; empty if it can. */
    public Optional<String> problem() {
        try {
            if (typed) {
                notation.parse(text().getText());
            }
            return Optional.empty();
        } catch (ParseException e) {
            return Optional.of(e.getMessage());
        }
    }

    @Override
    public boolean isValid() {
        return problem().isEmpty();
    }

    @Override
    public void commit() {
        if (typed) {
            read(this::accept);
        }
    }

    @Override
    public void writeDraft() {
        read(draftWriter);
    }

    @Override
    public void discard() {
        close();
        setValue(value);
        showProblem("");
    }

    @Override
    public void setVisible(boolean shown) {
        if (!shown && typed && !previewing) {
            discard();
        }
        super.setVisible(shown || previewing);
    }

    /** Shows a note, unless the typed text has a problem to show instead. */
    @Override
    public void showNote(Mark mark, String note) {
        noteMark = mark;
        noteText = note;
        showProblem(shownProblem);
    }

    private void modified() {
        if (showing) {
            return;
        }
        // The shown text may be rounded, so it must not be read back as a new value.
        if (text().getText().equals(notation.format(value))) {
            discard();
        } else {
            typed = true;
            pendingText.opened(this);
            text().getDisplay().timerExec(PAUSE_MILLIS, afterPause);
        }
    }

    private void paused() {
        read(entered -> {
            showProblem("");
            previewing = true;
            preview.accept(entered);
        });
    }

    private void read(Consumer<T> reader) {
        try {
            reader.accept(notation.parse(text().getText()));
        } catch (ParseException e) {
            stopPreview();
            showProblem(e.getMessage());
        }
    }

    private void accept(T entered) {
        close();
        setValue(entered);
        showProblem("");
        notifyCommit(entered);
    }

    private void close() {
        text().getDisplay().timerExec(-1, afterPause);
        stopPreview();
        typed = false;
        pendingText.closed(this);
    }

    private void stopPreview() {
        if (previewing) {
            previewing = false;
            endPreview.run();
        }
    }

    private void traversed(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE && typed) {
            event.doit = false;
            discard();
        } else if (event.detail == SWT.TRAVERSE_RETURN) {
            // Commit before a dialog's default button acts on Enter.
            commit();
        }
    }

    private void showProblem(String problem) {
        shownProblem = problem;
        super.showNote(problem.isEmpty() ? noteMark : Mark.ERROR, problem.isEmpty() ? noteText : problem);
    }
}
