package org.pitchline.catalog.lookup;

import java.util.Optional;

/**
 * The cross-section, in mm. Empty: unknown.
 *
 * @param massPer10mm the mass in kg/m of a belt 10 mm wide
 * @param diameterOffset a pulley's pitch diameter less its outside diameter
 */
public record BeltSection(
        Optional<Figure> massPer10mm,
        Optional<Figure> diameterOffset,
        Optional<Figure> toothHeight,
        Optional<Figure> thickness) {}
