package org.pitchline.ui.canvas;

import java.util.EnumSet;
import java.util.Set;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.pitchline.report.drawing.Role;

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

    /** What the drawing is to leave out. */
    static Set<Role> omittedRoles() {
        Set<Role> omitted = EnumSet.noneOf(Role.class);
        if (!DIMENSIONS.isOn()) {
            omitted.add(Role.DIMENSION);
        }
        if (!LOADS.isOn()) {
            omitted.add(Role.SHAFT_LOAD);
        }
        return omitted;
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
