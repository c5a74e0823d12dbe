package org.pitchline.calc.result;

import java.util.Optional;
import org.pitchline.calc.geometry.Point;

/**
 * Where the adjustable wheel sits, and how far it must be able to move. Travel is measured along its line or arc.
 *
 * @param shift from where it was entered to where the untensioned belt puts it; positive lengthens the path
 * @param rate mm of path for each mm of travel
 * @param fitting back from there, to get the belt on; an estimate. Empty if the wheel cannot give that much
 * @param tensioning on from there, to reach the pre-tension. Empty if that is unknown or out of reach
 */
public record TakeUpTravel(
        int wheel,

        double shift,
        double rate,
        double fittingSlack,
        Optional<Reach> fitting,
        Optional<Reach> tensioning) {

    /** A travel in mm, and where the wheel's centre then is. */
    public record Reach(double travel, Point center) {}
}
