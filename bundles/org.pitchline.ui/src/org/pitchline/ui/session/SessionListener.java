package org.pitchline.ui.session;

/** Receives the changes of a {@link DriveSession} on the UI thread. */
@FunctionalInterface
public interface SessionListener {
    enum Change {
        /** The drive or its catalogue has changed, and so has the result. */
        RESULT,
        /** The drive has changed during a drag, which happens many times a second. {@link #RESULT} follows when the drag ends. */
        PREVIEW,
        SELECTION,
        UNITS
    }

    void changed(Change change);
}
