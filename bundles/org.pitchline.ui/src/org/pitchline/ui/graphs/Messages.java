package org.pitchline.ui.graphs;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String drawing;
    public static String noGraph;
    public static String noGraphs;
    public static String values;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
