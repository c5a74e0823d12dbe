package org.pitchline.catalog.lookup;

import java.util.List;
import java.util.Optional;
import org.pitchline.model.drive.Construction;

/**
 * Everything that a catalogue knows of one tooth profile. Immutable.
 *
 * @param pitch in mm
 * @param doubleSided whether it is made with teeth on both sides
 * @param maxBeltSpeed in m/s
 * @param minTemperature in °C
 * @param maxTemperature in °C
 * @param pulleys by rising number of teeth; empty if the maker's range is not known
 */
public record BeltProfile(
        String name,
        ProfileSeries series,
        double pitch,
        boolean doubleSided,
        RatingTable rating,
        Flexibility flexibility,
        BeltSection section,
        Optional<Figure> maxBeltSpeed,
        Optional<Figure> minTemperature,
        Optional<Figure> maxTemperature,
        List<BeltVariant> variants,
        List<CatalogPulley> pulleys) {

    public Optional<BeltVariant> variant(Construction construction) {
        for (BeltVariant variant : variants) {
            if (variant.construction() == construction) {
                return Optional.of(variant);
            }
        }
        return Optional.empty();
    }

    public Optional<CatalogPulley> pulley(int teeth) {
        for (CatalogPulley pulley : pulleys) {
            if (pulley.teeth() == teeth) {
                return Optional.of(pulley);
            }
        }
        return Optional.empty();
    }

    /** d = z·t/π, in mm. */
    public double pitchDiameter(int teeth) {
        return teeth * pitch / Math.PI;
    }

    /** v = z·t·n/60000, in m/s, on a pulley that turns at a speed in rpm. */
    public double beltSpeed(int teeth, double speed) {
        return speed * teeth * pitch / 60_000;
    }
}
