package org.pitchline.ui.search;

import java.text.ParseException;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.ui.fields.Notation;
import org.pitchline.ui.fields.QuantityNotation;

/** A ratio, as one number or as the two speeds: 2.5, 2.5:1 or 5:2. */
final class RatioNotation implements Notation<Double> {
    private final QuantityNotation number = new QuantityNotation(Dimension.NUMBER, UnitSystem.METRIC);

    @Override
    public String format(Double value) {
        return number.format(value);
    }

    @Override
    public Double parse(String text) throws ParseException {
        String[] speeds = text.split(":", 2);
        if (speeds.length == 1) {
            return number.parse(text);
        }
        Double driver = number.parse(speeds[0]);
        Double driven = number.parse(speeds[1]);
        if (driver == null || driven == null || !Double.isFinite(driver / driven)) {
            throw new ParseException(Messages.noRatio, 0);
        }
        return driver / driven;
    }
}
