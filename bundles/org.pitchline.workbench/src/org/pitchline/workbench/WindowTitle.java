package org.pitchline.workbench;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/** Names the active editor's file in the title of its window. */
public final class WindowTitle implements IPartListener2 {
    private final IWorkbenchWindow window;
    private final Consumer<String> setter;

    private WindowTitle(IWorkbenchWindow window, Consumer<String> setter) {
        this.window = window;
        this.setter = setter;
    }

    /** Returns the listener that it has given to the window's part service. */
    public static WindowTitle follow(IWorkbenchWindow window, Consumer<String> setter) {
        var title = new WindowTitle(window, setter);
        window.getPartService().addPartListener(title);
        title.update();
        return title;
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        update();
    }

    /** Updates the title later, because the page reports the new active editor only after it has sent the event. */
    private void update() {
        Display.getCurrent()
                .asyncExec(() -> setter.accept(Optional.ofNullable(window.getActivePage())
                        .map(IWorkbenchPage::getActiveEditor)
                        .map(editor ->
                                NLS.bind(Messages.title, editor.getEditorInput().getName(), Application.NAME))
                        .orElse(Application.NAME)));
    }
}
