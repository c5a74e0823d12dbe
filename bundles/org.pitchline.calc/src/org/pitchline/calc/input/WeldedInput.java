package org.pitchline.calc.input;

import java.util.OptionalDouble;
import org.pitchline.model.drive.WeldedProfiles;

/** Welded profiles as entered; a pitch that was not given is 0. */
public record WeldedInput(String name, double pitch, OptionalDouble mass) {
    /** How far a profile may sit from its nominal place, in mm (B204). */
    public static final double POSITION_TOLERANCE = 0.5;

    static WeldedInput of(WeldedProfiles profiles) {
        return new WeldedInput(
                ModelValues.text(profiles.getName()),
                ModelValues.or(profiles.getPitch(), 0),
                ModelValues.number(profiles.getMass()));
    }
}
