package org.pitchline.ui.files;

import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Reports when an editor's file may have changed: after a workspace change, and when the user returns to the editor. */
final class FileWatch implements IResourceChangeListener, IPartListener2 {
    private final IEditorPart editor;
    private final Supplier<EditedFile> file;
    private final Follower follower;
    private final Display display;
    private final Listener activation = event -> windowActivated();
    private final Shell window;
    private boolean ended;

    /** Receives the reports on the UI thread. */
    interface Follower {
        void mayHaveChanged();

        void removed();

        void moved(IFile target);

        void otherFilesMayHaveChanged();
    }

    FileWatch(IEditorPart editor, Supplier<EditedFile> file, Follower follower) {
        this.editor = editor;
        this.file = file;
        this.follower = follower;
        window = editor.getSite().getWorkbenchWindow().getShell();
        display = window.getDisplay();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        editor.getSite().getPage().addPartListener(this);
        window.addListener(SWT.Activate, activation);
    }

    void end() {
        ended = true;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        editor.getSite().getPage().removePartListener(this);
        if (!window.isDisposed()) {
            window.removeListener(SWT.Activate, activation);
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        later(follower::otherFilesMayHaveChanged);
        IResourceDelta delta = file.get()
                .inWorkspace()
                .map(each -> event.getDelta().findMember(each.getFullPath()))
                .orElse(null);
        if (delta == null || delta.getKind() == IResourceDelta.CHANGED && delta.getFlags() == IResourceDelta.MARKERS) {
            return;
        }
        if (delta.getKind() == IResourceDelta.REMOVED && delta.getMovedToPath() != null) {
            IFile target = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
            later(() -> follower.moved(target));
        } else {
            later(delta.getKind() == IResourceDelta.REMOVED ? follower::removed : follower::mayHaveChanged);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part.getPart(false) == editor) {
            later(follower::mayHaveChanged);
            later(follower::otherFilesMayHaveChanged);
        }
    }

    private void windowActivated() {
        if (editor.getSite().getPage().isPartVisible(editor)) {
            later(follower::mayHaveChanged);
            later(follower::otherFilesMayHaveChanged);
        }
    }

    private void later(Runnable action) {
        display.asyncExec(() -> {
            if (!ended) {
                action.run();
            }
        });
    }
}
