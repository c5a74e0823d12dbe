package org.pitchline.model.units;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type them: with a decimal comma or point, grouped thousands, an exponent, or as a fraction. */
final class TypedNumbers {
    private static final Pattern PLAIN = Pattern.compile("(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,](\\d*))?");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)[ -])?(\\d+)/([1-9]\\d*)");

    private TypedNumbers() {}

    /** Reads a number that has no sign; empty if the text is not a number. */
    static OptionalDouble parse(String digits, DecimalMark mark) throws QuantityFormatException {
        if (AMBIGUOUS.matcher(digits).matches()
                && mark != (digits.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)) {
            String decimal = digits.endsWith("0") ? digits.replaceFirst("[.,]?0+$", "") : digits + "0";
            String whole = digits.replaceAll("[.,]", "");
            throw new QuantityFormatException(
                    "“" + digits + "” is ambiguous: its mark could be decimal or group thousands. Write " + decimal
                            + " or " + whole + ".");
        }
        if (PLAIN.matcher(digits).matches()) {
            return OptionalDouble.of(Double.parseDouble(digits.replace(',', '.')));
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (grouped.matches()) {
            return OptionalDouble.of(
                    Double.parseDouble(digits.replace(grouped.group(1), "").replace(',', '.')));
        }
        Matcher fraction = FRACTION.matcher(digits);
        if (fraction.matches()) {
            double whole = fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1));
            return OptionalDouble.of(
                    whole + Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3)));
        }
        return OptionalDouble.empty();
    }
}
