package org.pitchline.calc.result;

/**
 * The rating life L10 of the more heavily loaded of a shaft's two bearings.
 *
 * @param shaftLoad the p-th mean of the shaft's load, weighted by turns
 * @param load P, the bearing's part of that
 * @param speed the shaft's mean, with any time at rest
 */
public record BearingLife(double shaftLoad, double load, double speed, double hours) {}
