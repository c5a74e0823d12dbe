package org.pitchline.ui.ide;

import org.eclipse.ui.IStartup;
import org.pitchline.validation.BuilderSetup;

/** Starts validation with any host's workbench, before a Pitchline editor or view has been opened. */
public final class ValidationStartup implements IStartup {
    @Override
    public void earlyStartup() {
        BuilderSetup.start();
    }
}
