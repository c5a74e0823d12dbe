package org.pitchline.ui.editor;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.pitchline.ui.outline.SelectionProperties;
import org.pitchline.ui.session.DriveSession;
import org.pitchline.ui.session.SessionListener;

/** A session's selection, as the workbench sees it. */
final class SessionSelectionProvider implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private DriveSession session;
    private ISelection selection = StructuredSelection.EMPTY;
    private boolean due;

    void connect(DriveSession opened) {
        session = opened;
        session.addListener(change -> {
            // Notify later, because the Properties view may still be making the edit that caused this change.
            if (change != SessionListener.Change.PREVIEW && !due) {
                due = true;
                Display.getCurrent().asyncExec(this::tell);
            }
        });
        selection = new StructuredSelection(new SelectionProperties(session));
    }

    private void tell() {
        due = false;
        selection = new StructuredSelection(new SelectionProperties(session));
        var event = new SelectionChangedEvent(this, selection);
        listeners.forEach(listener -> listener.selectionChanged(event));
    }

    @Override
    public ISelection getSelection() {
        return selection;
    }

    @Override
    public void setSelection(ISelection wanted) {
        if (session != null
                && wanted instanceof IStructuredSelection structured
                && structured.getFirstElement() instanceof SelectionProperties selected) {
            session.select(selected.selection());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
