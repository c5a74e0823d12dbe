package org.pitchline.ui.files;

import java.util.function.Consumer;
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

/** Notices the moments at which an editor's file may have changed: a workspace change, or the user's return. */
final class FileWatch implements IResourceChangeListener, IPartListener2 {
    private final IEditorPart editor;
    private final Supplier<EditedFile> file;
    private final Runnable check;
    private final Consumer<IFile> moved;
    private final Runnable checkOthers;
    private final Display display;
    private final Listener activation = event -> windowActivated();
    private final Shell window;
    private boolean ended;

    FileWatch(
            IEditorPart editor,
            Supplier<EditedFile> file,
            Runnable check,
            Consumer<IFile> moved,
            Runnable checkOthers) {
        this.checkOthers = checkOthers;
        this.editor = editor;
        this.file = file;
        this.check = check;
        this.moved = moved;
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
        later(checkOthers);
        IResourceDelta delta = file.get()
                .inWorkspace()
                .map(each -> event.getDelta().findMember(each.getFullPath()))
                .orElse(null);
        if (delta == null || delta.getKind() == IResourceDelta.CHANGED && delta.getFlags() == IResourceDelta.MARKERS) {
            return;
        }
        if (delta.getKind() == IResourceDelta.REMOVED && delta.getMovedToPath() != null) {
            IFile target = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
            later(() -> moved.accept(target));
        } else {
            later(check);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part.getPart(false) == editor) {
            later(check);
            later(checkOthers);
        }
    }

    private void windowActivated() {
        if (editor.getSite().getPage().isPartVisible(editor)) {
            later(check);
            later(checkOthers);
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
