package org.pitchline.workbench;

import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.internal.ide.EditorAreaDropAdapter;
import org.eclipse.ui.part.EditorInputTransfer;
import org.eclipse.ui.part.ResourceTransfer;

/** Sizes the window for a design, within the screen, and opens files that are dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point ROOMY = new Point(1600, 1000);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(ROOMY.x, screen.width), Math.min(ROOMY.y, screen.height)));
        window.setTitle(Application.NAME);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
        window.addEditorAreaTransfer(EditorInputTransfer.getInstance());
        window.addEditorAreaTransfer(ResourceTransfer.getInstance());
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new EditorAreaDropAdapter(window.getWindow()));
    }

    @Override
    public void postWindowOpen() {
        WindowTitle.follow(getWindowConfigurer().getWindow(), getWindowConfigurer()::setTitle);
    }
}
