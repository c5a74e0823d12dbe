package org.pitchline.ui.preferences;

import java.io.IOException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The choices that a user keeps for a workspace. */
public final class UserPreferences {
    static final ScopedPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.pitchline.ui");

    private UserPreferences() {}

    /** The stored value, or else the default from a host's plugin_customization.ini, or else {@code otherwise}. */
    public static String get(String key, String otherwise) {
        String value = STORE.getString(key);
        return value.isEmpty() ? otherwise : value;
    }

    /** Stores a value and saves it at once, because the workbench does not save these preferences when it closes. */
    public static void set(String key, String value) {
        STORE.setValue(key, value);
        try {
            STORE.save();
        } catch (IOException e) {
            ILog.of(UserPreferences.class).error("The preferences could not be saved", e);
        }
    }
}
