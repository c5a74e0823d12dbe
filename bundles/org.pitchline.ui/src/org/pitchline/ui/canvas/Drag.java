package org.pitchline.ui.canvas;

import java.util.Optional;
import org.pitchline.calc.geometry.Point;
import org.pitchline.model.drive.Drive;

/** The drag of a wheel or a pivot. */
interface Drag {
    String label();

    /** Where the part was shown when the drag began. */
    Point start();

    /** @param reach how far the part may snap away from the target to suit a belt on offer, in mm; 0 for no snapping */
    void makeIn(Drive drive, Point target, double reach);

    /** Where the part is now shown, which may differ from where it was dragged to. */
    Optional<Point> now();
}
