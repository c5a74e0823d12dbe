package org.pitchline.catalog.lookup;

/** A pitch length in mm that is held in stock, single-sided and perhaps double-sided too. */
public record StockLength(double length, int teeth, boolean doubleSided, boolean thickerBacking) {}
