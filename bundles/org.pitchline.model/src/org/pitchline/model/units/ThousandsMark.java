package org.pitchline.model.units;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers such as 3.000, which programs print for 3 and many people write for 3000. */
public final class ThousandsMark {
    private static final Pattern POSSIBLE = Pattern.compile("([-+−]?[1-9]\\d{0,2}\\.\\d{3})(?![\\d.,]|[eE][-+]?\\d).*");

    private ThousandsMark() {}

    /** Whether the point in a number, with or without its unit, could group thousands. */
    public static boolean isPossibleIn(String text) {
        return text.indexOf('.') > 0 && POSSIBLE.matcher(text).matches();
    }

    /**
     * A warning if such a number is implausibly small as the decimal that it is read as.
     *
     * @param unit that of a bare number; empty for the metric one
     * @param distance whether a length is one across the machine, and not the size of a part
     */
    public static Optional<String> doubt(String text, Dimension dimension, String unit, boolean distance) {
        Matcher number = POSSIBLE.matcher(text);
        try {
            if (!number.matches()
                    || Math.abs(QuantityParser.parse(text, dimension, unit, DecimalMark.POINT))
                            >= leastPlausible(dimension, distance)) {
                return Optional.empty();
            }
        } catch (QuantityFormatException e) {
            // The code that reads the value will refuse it.
            return Optional.empty();
        }
        return Optional.of("%s is read as %s, which is very little here. If the point groups thousands, write %s."
                .formatted(
                        StoredValues.quoted(text),
                        number.group(1).replaceFirst("\\.?0+$", ""),
                        number.group(1).replace(".", "")));
    }

    /** In the metric unit. Below these, a value a thousand times as large is the likelier one. */
    private static double leastPlausible(Dimension dimension, boolean distance) {
        return switch (dimension) {
            case ROTATIONAL_SPEED, FORCE -> 20;
            case LENGTH -> distance ? 20 : 0;
            case POWER -> 0.02;
            default -> 0;
        };
    }
}
