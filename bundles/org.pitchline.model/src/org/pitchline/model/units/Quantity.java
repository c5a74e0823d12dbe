package org.pitchline.model.units;

/** A value in the metric unit of its dimension. */
public record Quantity(double value, Dimension dimension) {
    @Override
    public String toString() {
        return UnitSystem.METRIC.format(this);
    }
}
