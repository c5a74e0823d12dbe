package org.pitchline.calc.input;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.model.drive.Identified;

/** Reads the model's nullable values. */
final class ModelValues {
    private ModelValues() {}

    static OptionalDouble number(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static OptionalInt count(Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }

    static double or(Double value, double otherwise) {
        return value == null ? otherwise : value;
    }

    static String text(String value) {
        return value == null ? "" : value;
    }

    /** A part's name. A part with no name goes by its id, or else by its number. */
    static String name(Identified part, String noun, int index) {
        if (part.getName() != null && !part.getName().isBlank()) {
            return part.getName();
        }
        return part.getId() != null ? part.getId() : noun + " " + (index + 1);
    }
}
