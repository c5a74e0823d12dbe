package org.pitchline.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.pitchline.ui.session.DriveSession;
import org.pitchline.ui.session.SessionListener;

/** Lets a view follow the drive in a page's active editor. */
public final class ActiveDrive implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Consumer<Optional<DriveSession>> follower;
    private final SessionListener listener;
    private Optional<DriveSession> session;

    private ActiveDrive(IWorkbenchPage page, Consumer<Optional<DriveSession>> follower, SessionListener listener) {
        this.listener = listener;
        this.page = page;
        this.follower = follower;
        session = in(page);
        session.ifPresent(open -> open.addListener(listener));
    }

    /** The session of the page's active editor; empty if that is no drive editor, or its file cannot be read. */
    public static Optional<DriveSession> in(IWorkbenchPage page) {
        return of(page.getActiveEditor());
    }

    /**
     * Calls the follower now, and whenever the active drive changes, until the widget is disposed. The listener
     * receives the edits of the active drive.
     */
    public static void follow(
            IWorkbenchPage page, Widget owner, Consumer<Optional<DriveSession>> follower, SessionListener listener) {
        var active = new ActiveDrive(page, follower, listener);
        page.addPartListener(active);
        owner.addDisposeListener(event -> {
            page.removePartListener(active);
            active.session.ifPresent(open -> open.removeListener(listener));
        });
        follower.accept(active.session);
    }

    private static Optional<DriveSession> of(IWorkbenchPart part) {
        return Optional.ofNullable(Adapters.adapt(part, DriveSession.class));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        moveTo(in(page));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof IEditorPart editor) {
            moveTo(of(editor));
        }
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        moveTo(in(page));
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Optional<DriveSession> closed = of(part.getPart(false));
        if (closed.isPresent() && closed.equals(session)) {
            moveTo(in(page).filter(next -> next != closed.get()));
        }
    }

    private void moveTo(Optional<DriveSession> next) {
        if (!next.equals(session)) {
            session.ifPresent(open -> open.removeListener(listener));
            session = next;
            session.ifPresent(open -> open.addListener(listener));
            follower.accept(next);
        }
    }
}
