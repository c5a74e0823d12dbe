package org.pitchline.ui.edits;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String pulleyName;
    public static String idlerName;
    public static String left;
    public static String right;
    public static String omegaIdler;
    public static String omegaEnd;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
