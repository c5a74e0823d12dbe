package org.pitchline.calc.result;

import java.util.OptionalDouble;

/**
 * The stiffness of all belts together with the carriage at one position.
 *
 * @param before L1: the belt from the middle of the driver's wrap to the carriage
 * @param after L2: the belt from there back to the driver
 * @param displacement under the largest F_U
 * @param naturalFrequency empty if the mass is not given
 */
public record AxisStiffness(
        double position,
        double before,
        double after,
        double stiffness,
        double displacement,
        OptionalDouble naturalFrequency) {}
