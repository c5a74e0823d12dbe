package org.pitchline.ui.preferences;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String description;
    public static String units;
    public static String metric;
    public static String us;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
