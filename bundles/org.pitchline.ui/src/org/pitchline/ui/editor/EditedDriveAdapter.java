package org.pitchline.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Display;
import org.pitchline.api.editor.EditedDrive;
import org.pitchline.model.drive.Drive;
import org.pitchline.ui.session.DriveSession;
import org.pitchline.ui.session.SessionListener.Change;

/** An editor's drive, as other plug-ins reach it through the API. */
final class EditedDriveAdapter implements EditedDrive {
    private final DriveEditor editor;
    private final DriveSession session;
    private final Display display = Display.getCurrent();
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private boolean closed;

    EditedDriveAdapter(DriveEditor editor, DriveSession session) {
        this.editor = editor;
        this.session = session;
        session.addListener(change -> {
            if (change == Change.RESULT) {
                listeners.forEach(listener -> SafeRunner.run(listener::run));
            }
        });
    }

    void close() {
        closed = true;
        listeners.clear();
    }

    @Override
    public Drive model() {
        checkThread();
        return session.drive();
    }

    @Override
    public Optional<Path> file() {
        return session.file();
    }

    @Override
    public String fileName() {
        return editor.getEditorInput().getName();
    }

    @Override
    public void edit(String label, Consumer<Drive> changes) {
        checkThread();
        if (closed || editor.isBroken()) {
            throw new IllegalStateException(
                    "The editor of " + fileName() + " is closed or cannot read its file, so the change would be lost.");
        }
        // Commit what the user was typing first, so that the undo steps keep their order.
        editor.pendingText().commit();
        session.edit(label, changes);
    }

    @Override
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void checkThread() {
        if (Display.getCurrent() != display) {
            throw new IllegalStateException("An open drive may be used on the UI thread only.");
        }
    }
}
