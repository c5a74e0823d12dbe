package org.pitchline.ui.ide.startup;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.pitchline.ui.files.Recovery;
import org.pitchline.ui.ide.fixes.CatalogLinkUpdater;
import org.pitchline.validation.BuilderSetup;

/** Starts with any host's workbench, before a Pitchline editor or view has been opened. */
public final class PitchlineStartup implements IStartup {
    @Override
    public void earlyStartup() {
        BuilderSetup.start();
        CatalogLinkUpdater.start();
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench
                .getDisplay()
                .asyncExec(() -> Stream.of(workbench.getWorkbenchWindows())
                        .map(IWorkbenchWindow::getActivePage)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(Recovery::offer));
    }
}
