package org.pitchline.calc.remedies;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Rounding;

/** A copy of a drive on which changes are tried, with a record of them in data and in words. */
final class Trial {

    private final Drive original;
    private final Drive copy;
    private final Design before;
    private final Calculator calculator;
    private final BeltCatalog catalog;
    private final Set<Place> touched = new LinkedHashSet<>();
    private final List<Message> words = new ArrayList<>();

    Trial(Drive drive, Design before, Calculator calculator, BeltCatalog catalog) {
        original = drive;
        copy = EcoreUtil.copy(drive);
        this.before = before;
        this.calculator = calculator;
        this.catalog = catalog;
    }

    /** Null unsets the field. */
    Trial set(Place place, Object value) {
        new Remedy.Change(place, Optional.ofNullable(value)).applyTo(copy);
        touched.add(place);
        return this;
    }

    /** To a hundredth, and with no figure added to the file that says only 0. */
    Trial move(WheelInput wheel, Point center) {
        set(Places.position(wheel), Rounding.toDecimals(center.x(), 2));
        double y = Rounding.toDecimals(center.y(), 2);
        return y == wheel.center().y() ? this : set(Place.of(wheel, Literals.WHEEL__Y), y);
    }

    Trial say(String pattern, Object... arguments) {
        words.add(Message.of(pattern, arguments));
        return this;
    }

    DriveResult result() {
        return calculator.evaluate(copy, catalog);
    }

    /** Keeps the wheels where they stand, and gives a drive with an entered length the one that suits them now. */
    Trial chooseLengthAgain() {
        OptionalDouble entered = before.input().belt().length();
        if (entered.isEmpty()) {
            return this;
        }
        List<PlacedWheel> wheels = before.wheels();
        if (wheels.size() == 2 && !wheels.get(1).input().placed()) {
            if (!touched.contains(Places.position(wheels.get(1).input()))) {
                move(wheels.get(1).input(), wheels.get(1).center());
            }
        }
        set(Places.LENGTH, null);
        double length = result().design().length().orElse(entered.getAsDouble());
        set(Places.LENGTH, length);
        return length == entered.getAsDouble() ? this : say("a length of {}", Dimension.LENGTH.of(length));
    }

    /** Gives a drive with an entered width the narrowest that passes now; false if that changes nothing. */
    boolean chooseWidthAgain() {
        Double entered = copy.getBelt().getWidth();
        if (entered == null) {
            return false;
        }
        set(Places.WIDTH, null);
        double width = result().design().width().orElse(entered);
        set(Places.WIDTH, width);
        if (width != entered) {
            say("a width of {}", Dimension.LENGTH.of(width));
        }
        return width != entered;
    }

    /** "Use AT20, 18:18 teeth and a width of 50 mm". */
    Message description() {
        return Message.listing(words);
    }

    /** The fields that now differ from the original's. */
    List<Remedy.Change> changes() {
        return touched.stream()
                .filter(place -> !valueIn(copy, place).equals(valueIn(original, place)))
                .map(place -> new Remedy.Change(place, valueIn(copy, place)))
                .toList();
    }

    private static Optional<Object> valueIn(Drive drive, Place place) {
        return place.in(drive).filter(part -> part.eIsSet(place.feature())).map(part -> part.eGet(place.feature()));
    }
}
