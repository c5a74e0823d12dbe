package org.pitchline.catalog.lookup;

/** The specific tooth force in N/cm at a speed in rpm. */
public record RatingRow(double speed, Figure force) {}
