package org.pitchline.calc.input;

import java.util.OptionalDouble;
import org.pitchline.model.drive.Disc;

/** A disc as entered; a width or density that was not given is 0. */
public record DiscInput(String name, OptionalDouble diameter, double bore, double width, double density) {
    static DiscInput of(Disc disc, int index) {
        return new DiscInput(
                ModelValues.name(disc, "disc", index),
                ModelValues.number(disc.getDiameter()),
                ModelValues.or(disc.getBore(), 0),
                ModelValues.or(disc.getWidth(), 0),
                ModelValues.or(disc.getDensity(), 0));
    }
}
