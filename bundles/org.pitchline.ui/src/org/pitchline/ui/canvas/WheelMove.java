package org.pitchline.ui.canvas;

import java.util.OptionalDouble;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.model.drive.Drive;
import org.pitchline.ui.editor.DriveSession;

/**
 * The move of one wheel, from the design as it was when the move began.
 *
 * @param wheel its index
 */
record WheelMove(DriveSession session, Design before, int wheel) {
    private static final int NEWTON_STEPS = 3;
    private static final double EXACT = 1e-3;

    /** Where the wheel was shown. */
    Point start() {
        return before.wheels().get(wheel).center();
    }

    static Point onGrid(Point point, double step) {
        return new Point(Math.rint(point.x() / step) * step, Math.rint(point.y() / step) * step);
    }

    /** @param reach how far, in mm, the wheel may go on from there to suit a belt on offer; 0 for not at all */
    void makeIn(Drive drive, Point target, double reach) {
        var edits = new WheelEdits(drive, before);
        edits.move(wheel, target);
        if (reach == 0 || edits.isTakenUpElsewhere(wheel)) {
            return;
        }
        Point center = target;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Point step = towardsBelt(
                    session.calculator().evaluate(drive, session.catalog()).design());
            if (step.length() < EXACT) {
                return;
            }
            center = center.plus(step);
            boolean near = center.minus(target).length() <= reach;
            edits.move(wheel, near ? center : target);
            if (!near) {
                return;
            }
        }
    }

    /** The shortest move of the wheel that gives the path the chosen belt's length. */
    private Point towardsBelt(Design design) {
        OptionalDouble length = design.length();
        Layout layout = design.layout().filter(each -> each.path().isPresent()).orElse(null);
        if (layout == null
                || length.isEmpty()
                || layout.enteredLength().isEmpty()
                || design.axis().isPresent()) {
            return Point.ORIGIN;
        }
        Point growth = layout.path().orElseThrow().growth(wheel);
        double missing = length.getAsDouble() - layout.enteredLength().getAsDouble();
        return growth.length() < EXACT ? Point.ORIGIN : growth.times(missing / growth.dot(growth));
    }
}
