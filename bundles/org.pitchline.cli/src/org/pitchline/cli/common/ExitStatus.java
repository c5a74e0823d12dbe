package org.pitchline.cli.common;

/** The exit statuses of the commands. A worse outcome has a larger number. */
public final class ExitStatus {
    public static final int PASSED = 0;
    public static final int FAILED = 1;
    public static final int UNUSABLE = 2;

    private ExitStatus() {}

    public static int of(boolean passed) {
        return passed ? PASSED : FAILED;
    }
}
