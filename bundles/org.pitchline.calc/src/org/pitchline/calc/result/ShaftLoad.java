package org.pitchline.calc.result;

import org.pitchline.calc.geometry.Point;

/**
 * The force of all belts on a wheel's shaft, as vectors in N.
 *
 * @param running in the first load case
 * @param peak the largest in any case, or at rest
 */
public record ShaftLoad(Point atRest, Point running, Point peak, String peakCase) {}
