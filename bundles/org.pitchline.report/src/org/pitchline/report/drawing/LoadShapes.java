package org.pitchline.report.drawing;

import java.util.List;
import java.util.Optional;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.geometry.Sense;
import org.pitchline.calc.input.TakeUpInput;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.ShaftLoad;
import org.pitchline.calc.result.TakeUpTravel;

/** The arrows: senses of rotation, shaft loads, and the take-up's range. */
final class LoadShapes {
    /** In pixels: a smaller wheel has no room for an arrow inside. */
    private static final double LEAST_RADIUS = 13;

    private final Design design;
    private final Layout layout;
    private final Pen pen;

    LoadShapes(Design design, Pen pen) {
        this.design = design;
        this.pen = pen;
        layout = design.layout().orElseThrow();
    }

    /** Where a wheel's load arrow ends: just past its rim, and further for a larger load. Empty if it has none. */
    static Optional<Point> loadTip(Design design, PlacedWheel wheel, Pen pen) {
        if (design.pretension().isEmpty() || wheel.contact().isEmpty()) {
            return Optional.empty();
        }
        List<ShaftLoad> shafts = design.pretension().get().shafts();
        double largest = shafts.stream()
                .mapToDouble(shaft -> shaft.running().length())
                .max()
                .orElseThrow();
        Point load = shafts.get(wheel.input().index()).running();
        if (load.length() <= largest * 1e-6) {
            return Optional.empty();
        }
        double length = wheel.pitchDiameter() / 2 + pen.pixels(10 + 22 * load.length() / largest);
        return Optional.of(wheel.center().plus(load.unit().times(length)));
    }

    void draw(boolean shaftLoads) {
        for (PlacedWheel wheel : layout.wheels()) {
            wheel.contact().ifPresent(contact -> rotation(wheel, contact.sense()));
            loadTip(design, wheel, pen).filter(tip -> shaftLoads).ifPresent(tip -> {
                Point along = tip.minus(wheel.center()).unit();
                pen.line(Role.SHAFT_LOAD, wheel.center(), tip.minus(along.times(pen.pixels(4))));
                pen.head(Role.SHAFT_LOAD, tip, along);
            });
        }
        design.input().takeUp().ifPresent(this::arm);
        layout.takeUp().ifPresent(this::takeUp);
    }

    /** It is drawn even if the belt does not fit, since moving the pivot may mend that. */
    private void arm(TakeUpInput takeUp) {
        takeUp.armPivot().ifPresent(pivot -> {
            pen.line(Role.TAKE_UP, pivot, layout.wheels().get(takeUp.wheel()).center());
            pen.add(new Shape.Ring(Role.TAKE_UP, pivot, pen.pixels(3)));
        });
    }

    /** Draws the sense of rotation on the wrapped side, away from the load's arrow. */
    private void rotation(PlacedWheel wheel, Sense sense) {
        double radius = wheel.pitchDiameter() / 2 * 0.62;
        if (wheel.pitchDiameter() / 2 < pen.pixels(LEAST_RADIUS)) {
            return;
        }
        double middle =
                layout.path().orElseThrow().growth(wheel.input().index()).degrees();
        var arc = new Shape.Arc(Role.ROTATION, wheel.center(), radius, middle - 55, 110);
        pen.add(arc);
        double end = middle + 55 * sense.sign();
        Point along = Point.at(Math.toRadians(end + 90 * sense.sign()));
        pen.head(Role.ROTATION, arc.at(end).plus(along.times(pen.pixels(5))), along);
    }

    private void takeUp(TakeUpTravel travel) {
        PlacedWheel wheel = layout.wheels().get(travel.wheel());
        Point back = travel.fitting().map(TakeUpTravel.Reach::center).orElse(wheel.center());
        Point on = travel.tensioning().map(TakeUpTravel.Reach::center).orElse(wheel.center());

        if (on.minus(back).length() > 0) {
            Point across = on.minus(back).unit().left().times(pen.pixels(5));
            pen.line(Role.TAKE_UP, back, on);
            pen.line(Role.TAKE_UP, back.minus(across), back.plus(across));
            pen.line(Role.TAKE_UP, on.minus(across), on.plus(across));
        }
    }
}
