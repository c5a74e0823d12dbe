package org.pitchline.ui.fields;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.text.ParseException;
import org.pitchline.model.units.DecimalMark;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.QuantityFormatException;
import org.pitchline.model.units.QuantityParser;
import org.pitchline.model.units.UnitSystem;

/** A number with any unit of its dimension. The value is metric; a bare number is in the units shown. */
public record QuantityNotation(Dimension dimension, UnitSystem units) implements Notation<Double> {
    /** Enough digits for any typed value, and few enough to hide the rounding error of a unit conversion. */
    private static final MathContext METRIC_DIGITS = new MathContext(7);

    private static final MathContext US_DIGITS = new MathContext(5);

    @Override
    public String format(Double value) {
        if (value == null) {
            return "";
        }
        double shown = units.value(dimension.of(value));
        MathContext digits = shown == value ? METRIC_DIGITS : US_DIGITS;
        BigDecimal exact = BigDecimal.valueOf(shown);
        BigDecimal rounded = exact.round(digits);
        String text = (rounded.scale() < 0 ? exact.setScale(0, RoundingMode.HALF_UP) : rounded)
                .stripTrailingZeros()
                .toPlainString();
        // Where 1.125 could also be read as 1125, the shown text must be made unambiguous, so that it can be edited and
        // read back.
        return mark() == DecimalMark.UNKNOWN && text.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? text + "0" : text;
    }

    @Override
    public Double parse(String text) throws ParseException {
        try {
            return text.isBlank() ? null : QuantityParser.parse(text, dimension, units, mark());
        } catch (QuantityFormatException e) {
            throw new ParseException(e.getMessage(), 0);
        }
    }

    @Override
    public String unit() {
        return units.symbol(dimension);
    }

    /** Fields show a decimal point. In a locale with a decimal comma, though, a typed point may also group thousands. */
    public static DecimalMark mark() {
        return DecimalFormatSymbols.getInstance().getDecimalSeparator() == '.'
                ? DecimalMark.POINT
                : DecimalMark.UNKNOWN;
    }
}
