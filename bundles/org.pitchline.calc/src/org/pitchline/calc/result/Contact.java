package org.pitchline.calc.result;

import org.pitchline.calc.geometry.Sense;

/**
 * How the belt lies on a wheel.
 *
 * @param wrap in degrees
 * @param sense in which the wheel turns
 * @param teethInMesh unrounded; 0 for a flat idler
 * @param teethCounted whole, and capped
 */
public record Contact(double wrap, Sense sense, double teethInMesh, int teethCounted) {}
