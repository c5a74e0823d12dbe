package org.pitchline.calc.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.geometry.BeltPath;
import org.pitchline.calc.geometry.PathFault;
import org.pitchline.catalog.lookup.BeltSection;

/**
 * The wheels and the belt's path, with the adjustable wheel where the chosen belt puts it.
 *
 * @param path empty if there are faults
 * @param attempt the path for drawing: the true one, or the faulty one if its tangents exist
 * @param enteredLength the path's length with every wheel as entered
 * @param centerDistance of a drive with two wheels
 * @param reversed true if the belt runs against the order of the wheels
 * @param section the belt's section, with the drive's own figures in place of the catalogue's
 */
public record Layout(
        List<PlacedWheel> wheels,
        Optional<BeltPath> path,
        Optional<BeltPath> attempt,
        List<PathFault> faults,
        OptionalDouble enteredLength,
        OptionalDouble centerDistance,
        boolean reversed,
        Optional<TakeUpTravel> takeUp,
        BeltSection section) {

    /** This layout with the travel of its adjustable wheel. */
    public Layout with(Optional<TakeUpTravel> travel) {
        return new Layout(wheels, path, attempt, faults, enteredLength, centerDistance, reversed, travel, section);
    }

    /** A span's name, from its wheels: "motor – idler". */
    public String spanName(int span) {
        return wheels.get(span).name() + " – "
                + wheels.get((span + 1) % wheels.size()).name();
    }

    /** Whether any wheel bends the belt backwards. */
    public boolean hasContraflexure() {
        for (PlacedWheel wheel : wheels) {
            if (wheel.input().isOutside()) {
                return true;
            }
        }
        return false;
    }
}
