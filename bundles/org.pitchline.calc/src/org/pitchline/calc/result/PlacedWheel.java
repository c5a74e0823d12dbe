package org.pitchline.calc.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.input.WheelInput;

/**
 * A wheel in its final place.
 *
 * @param pitchDiameter at which the cords bend; 0 for a clamp
 * @param outsideDiameter empty for a pulley whose profile's offset is unknown
 * @param speed at the running load; empty if the driver's is not known
 * @param inertia of all that turns with the shaft, discs included
 * @param contact empty if there is no valid path, and for a clamp
 */
public record PlacedWheel(
        WheelInput input,
        Point center,
        double pitchDiameter,
        OptionalDouble outsideDiameter,
        OptionalDouble speed,
        double inertia,
        Optional<Contact> contact) {

    public String name() {
        return input.name();
    }
}
