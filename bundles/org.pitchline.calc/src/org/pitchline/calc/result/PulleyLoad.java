package org.pitchline.calc.result;

import java.util.OptionalDouble;

/**
 * The load on one pulley in one case.
 *
 * @param wheel its index
 * @param force F_U of all belts together, before factors
 * @param ratedForce the F_U that its teeth are checked for: more than {@code force} if its share is not known
 * @param designForce on one belt
 * @param specificForce F_Uspez at its speed; empty past the table
 */
public record PulleyLoad(
        int wheel,
        double speed,
        double force,
        double ratedForce,
        double designForce,
        OptionalDouble specificForce,
        OptionalDouble requiredWidth) {}
