package org.pitchline.ui.ide.wizards;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String title;
    public static String startTitle;
    public static String startFrom;
    public static String fromDuty;
    public static String fromNothing;
    public static String fromExample;
    public static String power;
    public static String linear;
    public static String conveyor;
    public static String powerNotes;
    public static String linearNotes;
    public static String omega;
    public static String omegaNotes;
    public static String conveyorNotes;
    public static String dutyNotes;
    public static String emptyNotes;
    public static String name;
    public static String defaultName;
    public static String folder;
    public static String defaultFolder;
    public static String browse;
    public static String chooseFolder;
    public static String noName;
    public static String noFolder;
    public static String closedProject;
    public static String notAFolder;
    public static String exists;
    public static String willBe;
    public static String failed;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
