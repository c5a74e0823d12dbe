package org.pitchline.ui.canvas;

import java.util.Optional;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.result.Design;
import org.pitchline.model.drive.Drive;
import org.pitchline.ui.edits.WheelEdits;

/** The move of the pivot of the take-up's arm. */
record PivotMove(Design before, Point start) implements Drag {
    @Override
    public String label() {
        return Messages.movePivot;
    }

    @Override
    public void makeIn(Drive drive, Point target, double reach) {
        new WheelEdits(drive, before).movePivot(target);
    }

    @Override
    public Optional<Point> now() {
        return Optional.empty();
    }
}
