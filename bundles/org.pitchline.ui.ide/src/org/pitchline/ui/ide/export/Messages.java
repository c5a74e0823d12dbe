package org.pitchline.ui.ide.export;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String title;
    public static String pageTitle;
    public static String drives;
    public static String all;
    public static String none;
    public static String formats;
    public static String sum;
    public static String sumName;
    public static String units;
    public static String pulley;
    public static String driver;
    public static String metric;
    public static String us;
    public static String paper;
    public static String letter;
    public static String folder;
    public static String browse;
    public static String openAfter;
    public static String noDrives;
    public static String noDrive;
    public static String noFormat;
    public static String noFolder;
    public static String oneFile;
    public static String manyFiles;
    public static String overwriteOne;
    public static String overwriteMany;
    public static String replace;
    public static String exporting;
    public static String someFailed;
    public static String done;
    public static String replaceTitle;
    public static String failedTitle;
    public static String chooseFolder;
    public static String unsavedCatalog;
    public static String unreadableEntry;
    public static String checking;
    public static String oneFails;
    public static String manyFail;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
