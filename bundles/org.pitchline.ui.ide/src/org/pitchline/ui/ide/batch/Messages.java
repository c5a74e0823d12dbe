package org.pitchline.ui.ide.batch;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String title;
    public static String pageTitle;
    public static String description;
    public static String table;
    public static String tableHint;
    public static String browseTable;
    public static String catalog;
    public static String catalogHint;
    public static String browseCatalog;
    public static String readAgain;
    public static String saveExample;
    public static String columns;
    public static String onlyProblems;
    public static String row;
    public static String name;
    public static String result;
    public static String belt;
    public static String toothShear;
    public static String problems;
    public static String passes;
    public static String fails;
    public static String unusable;
    public static String sizing;
    public static String sizedSoFar;
    public static String summary;
    public static String listed;
    public static String someUnusable;
    public static String moreRemarks;
    public static String noPath;
    public static String noDrives;
    public static String nothingChosen;
    public static String makeDrives;
    public static String makeResults;
    public static String resultsName;
    public static String resultsSheet;
    public static String writingDrives;
    public static String writingResults;
    public static String notLocal;
    public static String cancelled;
    public static String replaceTitle;
    public static String replaceOne;
    public static String replaceMany;
    public static String keep;
    public static String replace;
    public static String failedTitle;
    public static String someFailed;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
