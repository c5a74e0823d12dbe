package org.pitchline.calc.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.units.DecimalMark;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.QuantityFormatException;
import org.pitchline.model.units.QuantityParser;
import org.pitchline.model.units.StoredValues;
import org.pitchline.model.units.UnitSystem;

/**
 * A request for the belts that fit some wheels, with no load.
 *
 * @param drive the wheels, the profile and what else is known of the belt. If it has a speed, each belt's capacity is
 *     calculated too
 * @param centers where the second of two pulleys may sit; empty if the length or the wheels' places settle that
 * @param frequency in Hz, measured on a span at rest
 * @param anyLength whether a range gives every whole number of teeth, not only the listed belts
 */
public record FitRequest(Drive drive, Optional<Centers> centers, OptionalDouble frequency, boolean anyLength) {
    /** Centre distances in mm; both are the same for a single one. */
    public record Centers(double least, double most) {
        /** Reads "200" or "190..210". A bare number is in the unit of {@code units}. */
        public static Centers parse(String text, UnitSystem units, DecimalMark mark) throws QuantityFormatException {
            String[] ends = text.split("\\.\\.+|…|–|\\bto\\b", -1);
            if (ends.length > 2 || Arrays.stream(ends).anyMatch(String::isBlank)) {
                throw new QuantityFormatException(
                        StoredValues.quoted(text) + " is neither a distance nor a range such as 190..210.");
            }
            // A unit after the range applies to both of its ends.
            String last = ends[ends.length - 1].strip();
            String unit = ends[0].strip().matches(".*\\d") ? last.replaceFirst("^.*\\d", "") : "";
            double least = QuantityParser.parse(ends[0].strip() + unit, Dimension.LENGTH, units, mark);
            double most = QuantityParser.parse(last, Dimension.LENGTH, units, mark);
            if (least > most) {
                throw new QuantityFormatException("Give the smaller centre distance first.");
            }
            if (least < 0 || most == 0) {
                throw new QuantityFormatException("The centre distance must be more than 0.");
            }
            return new Centers(least, most);
        }

        public boolean isRange() {
            return least < most;
        }

        boolean holds(double distance) {
            return distance >= least - 1e-6 && distance <= most + 1e-6;
        }
    }

    /** Why a number of Hz cannot have been measured on a belt. */
    public static Optional<String> frequencyProblem(double frequency) {
        return frequency > 0 && frequency <= 100_000
                ? Optional.empty()
                : Optional.of("The frequency must be more than 0, and at most 100000 Hz.");
    }

    public OptionalDouble speed() {
        Double speed = drive.getLoad() == null ? null : drive.getLoad().getSpeed();
        return speed == null ? OptionalDouble.empty() : OptionalDouble.of(speed);
    }
}
