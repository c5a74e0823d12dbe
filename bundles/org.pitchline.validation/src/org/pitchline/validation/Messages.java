package org.pitchline.validation;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String validating;
    public static String unreadable;
    public static String crashed;
    public static String noBuilder;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
