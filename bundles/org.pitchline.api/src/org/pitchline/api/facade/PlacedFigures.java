package org.pitchline.api.facade;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.api.WheelFigures;
import org.pitchline.calc.result.Contact;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.PlacedWheel;

/** A placed wheel as the API shows it. */
record PlacedFigures(Design design, PlacedWheel wheel) implements WheelFigures {
    @Override
    public String name() {
        return wheel.name();
    }

    @Override
    public OptionalInt teeth() {
        return wheel.input().isPulley() ? OptionalInt.of(wheel.input().teeth()) : OptionalInt.empty();
    }

    @Override
    public double pitchDiameter() {
        return wheel.pitchDiameter();
    }

    @Override
    public OptionalDouble speed() {
        return wheel.speed();
    }

    @Override
    public OptionalDouble wrap() {
        return wheel.contact().stream().mapToDouble(Contact::wrap).findAny();
    }

    @Override
    public OptionalDouble staticShaftLoad() {
        return design.pretension().stream()
                .map(pretension ->
                        pretension.shafts().get(wheel.input().index()).atRest())
                .mapToDouble(force -> force.length())
                .findAny();
    }
}
