package org.pitchline.ui.calculation;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String noDrive;
    public static String noSteps;
    public static String whole;
    public static String showAll;
    public static String showAllTip;
    public static String leadsUp;
    public static String operand;
    public static String citation;
    public static String metricFormulas;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
