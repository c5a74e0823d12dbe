package org.pitchline.catalog.lookup;

import java.util.Optional;

/** The least teeth of a pulley, and the least diameters in mm of flat idlers. Empty: unknown. */
public record Flexibility(
        Optional<Figure> minTeeth,
        Optional<Figure> minTeethContraflexure,
        Optional<Figure> minIdlerOnTeeth,
        Optional<Figure> minIdlerOnBack) {}
