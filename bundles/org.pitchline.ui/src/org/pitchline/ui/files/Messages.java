package org.pitchline.ui.files;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String cannotRead;
    public static String atLine;
    public static String leftAlone;
    public static String openAsText;
    public static String readAgain;
    public static String problemPage;
    public static String unsupportedInput;
    public static String readOnly;
    public static String saveFailedTitle;
    public static String saveFailed;
    public static String changedTitle;
    public static String changed;
    public static String replace;
    public static String keep;
    public static String overwriteQuestion;
    public static String overwrite;
    public static String deletedTitle;

    public static String saveAs;

    public static String saveAsTitle;
    public static String undo;
    public static String redo;
    public static String typing;
    public static String exists;
    public static String discard;
    public static String deleted;
    public static String recoveryTitle;
    public static String recoveryQuestion;
    public static String copyOf;
    public static String copyOfChanged;
    public static String copyOfMissing;
    public static String restore;
    public static String askLater;
    public static String recoveryFailed;
    public static String noOrigin;
    public static String noEditor;
    public static String noRecoveryCopy;
    public static String unreadTitle;
    public static String unread;
    public static String correct;
    public static String saveEarlier;
    public static String splitTitle;
    public static String noSplit;
    public static String revertTitle;
    public static String revertQuestion;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
