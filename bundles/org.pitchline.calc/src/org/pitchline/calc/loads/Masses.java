package org.pitchline.calc.loads;

import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.Layout;
import org.pitchline.model.drive.DriveKind;

/**
 * The masses that move with the belt besides the load, in kg.
 *
 * @param belts 0 unless the drive has a moving mass: an entered load is taken to include them
 * @param wheels the inertia of all wheels but the driver, reduced to the belt. The motor turns the driver's own
 */
public record Masses(double counterweight, double belts, double profiles, double wheels) {
    /** @param massPerLength of one belt, in kg/m */
    static Masses of(DriveInput input, Layout layout, double massPerLength, double beltLength) {
        // An omega drive's belt lies still.
        boolean moves = input.motion().mass().isPresent() && input.kind() != DriveKind.OMEGA;
        double metres = moves ? input.belt().count() * Conversions.metres(beltLength) : 0;
        double wheels = 0;
        for (int i = 1; i < layout.wheels().size(); i++) {
            wheels += Inertias.reducedMass(layout.wheels().get(i));
        }
        return new Masses(
                input.motion().counterweight(), massPerLength * metres, profilesPerLength(input) * metres, wheels);
    }

    /** What welded profiles add to one belt, in kg/m. */
    public static double profilesPerLength(DriveInput input) {
        return input.weldedProfiles()
                .map(profiles -> profiles.mass().orElse(0) / Conversions.metres(profiles.pitch()))
                .orElse(0.0);
    }

    /** The mass that is spread round the loop. */
    public double spread() {
        return belts + profiles;
    }

    /** The total mass that is accelerated with a load of this mass. */
    public double with(double load) {
        return load + counterweight + belts + profiles + wheels;
    }
}
