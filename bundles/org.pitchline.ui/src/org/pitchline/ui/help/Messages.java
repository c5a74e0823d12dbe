package org.pitchline.ui.help;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String title;
    public static String back;
    public static String backTip;
    public static String tour;
    public static String tourTip;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
