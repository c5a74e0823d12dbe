package org.pitchline.catalog.lookup;

import java.util.Optional;

/** The least teeth of a pulley, and the least diameters in mm of flat idlers. Empty: unknown. */
public record Flexibility(
        Optional<Figure> minTeeth,
        Optional<Figure> minTeethContraflexure,
        Optional<Figure> minIdlerOnTeeth,
        Optional<Figure> minIdlerOnBack) {
    /** The least teeth of a pulley, by whether any wheel of the drive bends the belt backwards. */
    public Optional<Figure> minTeeth(boolean contraflexure) {
        return contraflexure ? minTeethContraflexure : minTeeth;
    }

    public Optional<Figure> minIdler(boolean onBack) {
        return onBack ? minIdlerOnBack : minIdlerOnTeeth;
    }
}
