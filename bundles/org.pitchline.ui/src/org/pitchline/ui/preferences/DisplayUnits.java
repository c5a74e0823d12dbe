package org.pitchline.ui.preferences;

import java.util.function.Consumer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.pitchline.model.units.UnitSystem;

/** The preference for metric or US units. It changes what is shown, never a file. */
public final class DisplayUnits {
    static final String KEY = "units";
    static final ScopedPreferenceStore STORE = UserPreferences.STORE;

    static {
        // A host's plugin_customization.ini may have set another default.
        if (STORE.getDefaultString(KEY).isEmpty()) {
            STORE.setDefault(KEY, UnitSystem.METRIC.name());
        }
    }

    private DisplayUnits() {}

    public static UnitSystem get() {
        return UnitSystem.US.name().equals(STORE.getString(KEY)) ? UnitSystem.US : UnitSystem.METRIC;
    }

    public static void set(UnitSystem units) {
        UserPreferences.set(KEY, units.name());
    }

    /** Tells the follower of each change, on the UI thread, while the widget lives. */
    public static void follow(Widget owner, Consumer<UnitSystem> follower) {
        Display display = owner.getDisplay();
        IPropertyChangeListener listener = event -> {
            if (KEY.equals(event.getProperty())) {
                display.execute(() -> {
                    if (!owner.isDisposed()) {
                        follower.accept(get());
                    }
                });
            }
        };
        STORE.addPropertyChangeListener(listener);
        owner.addDisposeListener(event -> STORE.removePropertyChangeListener(listener));
    }
}
