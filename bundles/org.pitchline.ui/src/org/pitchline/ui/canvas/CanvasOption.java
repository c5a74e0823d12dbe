package org.pitchline.ui.canvas;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** A switch of the layout canvas. It is on at first, and is kept with the workspace. */
enum CanvasOption {
    SNAP_TO_GRID(Messages.snapToGrid),
    SNAP_TO_LENGTHS(Messages.snapToLengths),
    DIMENSIONS(Messages.showDimensions),
    LOADS(Messages.showLoads);

    private final String label;

    CanvasOption(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    boolean isOn() {
        return store().getBoolean(name(), true);
    }

    void set(boolean on) {
        store().putBoolean(name(), on);
    }

    private static IEclipsePreferences store() {
        return InstanceScope.INSTANCE.getNode("org.pitchline.ui");
    }
}
