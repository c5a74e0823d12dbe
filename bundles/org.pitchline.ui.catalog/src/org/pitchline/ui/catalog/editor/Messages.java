package org.pitchline.ui.catalog.editor;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String catalog;
    public static String counted;
    public static String change;
    public static String add;
    public static String delete;
    public static String importTable;
    public static String auditPassed;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
