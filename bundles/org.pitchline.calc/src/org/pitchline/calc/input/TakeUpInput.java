package org.pitchline.calc.input;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.geometry.Point;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.TakeUp;
import org.pitchline.model.drive.TakeUpMode;

/**
 * The adjustable wheel as entered.
 *
 * @param wheel its index among the wheels
 */
public record TakeUpInput(
        int wheel,
        TakeUpMode mode,
        OptionalDouble direction,
        Optional<Point> pivot,
        OptionalDouble travel,
        boolean springLoaded) {

    /** The pivot of the wheel's arm; empty if it slides. */
    public Optional<Point> armPivot() {
        return mode == TakeUpMode.SWING ? pivot : Optional.empty();
    }

    /** Empty if no wheel of the drive is named; but the second of two needs no naming. */
    static Optional<TakeUpInput> of(Drive drive) {
        TakeUp takeUp = drive.getTakeUp();
        int wheel = takeUp == null ? -1 : drive.getWheels().indexOf(takeUp.getWheel());
        if (takeUp != null && wheel < 0 && drive.getWheels().size() == 2 && !drive.isFixedCenters()) {
            wheel = 1;
        }
        if (wheel < 0) {
            return Optional.empty();
        }
        boolean hasPivot = takeUp.getPivotX() != null && takeUp.getPivotY() != null;
        return Optional.of(new TakeUpInput(
                wheel,
                takeUp.getMode(),
                ModelValues.number(takeUp.getDirection()),
                hasPivot ? Optional.of(new Point(takeUp.getPivotX(), takeUp.getPivotY())) : Optional.empty(),
                ModelValues.number(takeUp.getTravel()),
                takeUp.isSpringLoaded()));
    }
}
