package org.pitchline.api;

/**
 * A rule for the extension point {@code org.pitchline.api.rules}. One instance serves every thread and every
 * keystroke, so it must be quick and keep no state. If it throws, the drive gets an error that says so.
 */
@FunctionalInterface
public interface DriveRule {
    void check(DriveFigures drive, Findings findings);

    /** Takes a rule's findings. Each shows at the field concerned, under the id that the extension gives. */
    interface Findings {
        void atProfile(Severity severity, String message);

        void atWidth(Severity severity, String message);

        void atLength(Severity severity, String message);

        /** @param wheel one of the drive's {@link DriveFigures#wheels()} */
        void atWheel(WheelFigures wheel, Severity severity, String message);
    }
}
