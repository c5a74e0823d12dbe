package org.pitchline.calc.input;

import java.util.OptionalDouble;
import org.pitchline.model.drive.Disc;

/** A disc as entered; a width or density that was not given is 0. */
public record DiscInput(String name, OptionalDouble diameter, double bore, double width, double density) {
    static DiscInput of(Disc disc, int index) {
        return new DiscInput(
                Given.name(disc, "disc", index),
                Given.number(disc.getDiameter()),
                Given.or(disc.getBore(), 0),
                Given.or(disc.getWidth(), 0),
                Given.or(disc.getDensity(), 0));
    }
}
