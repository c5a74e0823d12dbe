package org.pitchline.ui.fields;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The text that has been typed into an editor's fields and is not yet in its model. */
public final class PendingText {
    private static final String KEY = PendingText.class.getName();

    private final Set<Entry> open = new LinkedHashSet<>();
    private final ListenerList<Runnable> listeners = new ListenerList<>();

    /** A field or cell that can hold pending text. */
    public interface Entry {
        String label();

        /** The widget that holds the text. */
        Text text();

        /** Whether the text can be read. */
        boolean isValid();

        /** Whether the results ignore the text until it is committed, as they do a cell's. */
        default boolean holdsResultsBack() {
            return false;
        }

        /** Puts the text into the model, or says beside the field why not. */
        void commit();

        /** Shows the model's value again. */
        void discard();

        /**
         * Writes the typed value straight into the model, with no undo step, and leaves the field as it is. The editor takes
         * the change back once it has made its recovery copy. Called only while the text can be read.
         */
        void writeDraft();
    }

    /** The pending text of the editor that a control is in. Outside an editor, it returns a new one with no listeners. */
    public static PendingText around(Control control) {
        for (Control each = control; each != null; each = each.getParent()) {
            if (each.getData(KEY) instanceof PendingText pendingText) {
                return pendingText;
            }
        }
        return new PendingText();
    }

    /** Makes all fields under a control report to this instance. */
    public void cover(Control root) {
        root.setData(KEY, this);
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Records that an entry's text has changed. */
    public void opened(Entry entry) {
        open.add(entry);
        listeners.forEach(Runnable::run);
    }

    /** Records that an entry agrees with the model again. */
    public void closed(Entry entry) {
        if (open.remove(entry)) {
            listeners.forEach(Runnable::run);
        }
    }

    public boolean isEmpty() {
        return open.isEmpty();
    }

    public Optional<Entry> firstInvalid() {
        return open.stream().filter(entry -> !entry.isValid()).findFirst();
    }

    public Optional<Entry> firstHoldingResultsBack() {
        return open.stream().filter(Entry::holdsResultsBack).findFirst();
    }

    public void commit() {
        List.copyOf(open).forEach(Entry::commit);
    }

    public void writeDrafts() {
        open.stream().filter(Entry::isValid).forEach(Entry::writeDraft);
    }

    public void discard() {
        List.copyOf(open).forEach(Entry::discard);
    }
}
