package org.pitchline.calc.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pitchline.calc.Outcome;
import org.pitchline.calc.RandomDrives;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.PulleyLoad;
import org.pitchline.calc.result.ShaftLoad;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.Wheel;

/** What must hold on any layout. */
class LayoutProperties {
    @Property(seed = "11", tries = 500)
    void lengthAndCenterDistanceInvertEachOther(@ForAll long seed) {
        var random = new RandomDrives(seed);
        double radius = Math.pow(10, random.between(0.5, 3));
        double other = Math.pow(10, random.between(0.5, 3));
        double center = (radius + other) * (1 + Math.pow(10, random.between(-4, 2)));
        List<Circle> wheels =
                List.of(new Circle(Point.ORIGIN, radius, false), new Circle(new Point(center, 0), other, false));
        double length = Route.around(wheels).path().orElseThrow().length();
        assertEquals(length, TwoPulleys.length(radius, other, center), length * 1e-12);
        assertEquals(center, TwoPulleys.centerDistance(radius, other, length), center * 1e-10);
    }

    @Property(seed = "12", tries = 300)
    void movingTurningOrMirroringChangesNothing(@ForAll long seed, @ForAll boolean mirrored) {
        var random = new RandomDrives(seed);
        Drive drive = random.ring(true).drive();
        Outcome before = Outcome.of(drive);
        Point turn = Point.at(random.between(0, 7));
        Point shift = new Point(random.between(-5000, 5000), random.between(-5000, 5000));
        for (Wheel wheel : drive.getWheels()) {
            double x = wheel.getX();
            double y = mirrored ? -wheel.getY() : wheel.getY();
            wheel.setX(x * turn.x() - y * turn.y() + shift.x());
            wheel.setY(x * turn.y() + y * turn.x() + shift.y());
        }
        Outcome after = Outcome.of(drive);
        assertEquals(before.errors(), after.errors());
        if (before.layout().path().isPresent()) {
            assertEquals(before.length(), after.length());
            assertEquals(
                    before.pretension().highestTension(), after.pretension().highestTension(), 1e-4);
            for (int i = 0; i < drive.getWheels().size(); i++) {
                assertEquals(before.contact(i).wrap(), after.contact(i).wrap(), 1e-4);
                assertEquals(
                        mirrored, before.contact(i).sense() != after.contact(i).sense());
                assertEquals(
                        before.pretension().shafts().get(i).peak().length(),
                        after.pretension().shafts().get(i).peak().length(),
                        1e-3);
            }
        }
    }

    @Property(seed = "13", tries = 300)
    void wrapsPowerAndShaftLoadsBalance(@ForAll long seed) {
        Outcome drive = new RandomDrives(seed).ring(true).outcome();
        Assume.that(drive.layout().path().isPresent());
        double wraps = 0;
        double moment = 0;
        Point atRest = Point.ORIGIN;
        Point running = Point.ORIGIN;
        for (PlacedWheel wheel : drive.layout().wheels()) {
            ShaftLoad load = drive.pretension().shafts().get(wheel.input().index());
            wraps += (wheel.input().isOutside() ? -1 : 1)
                    * wheel.contact().orElseThrow().wrap();
            atRest = atRest.plus(load.atRest());
            running = running.plus(load.running());
            moment += wheel.center().x() * load.running().y()
                    - wheel.center().y() * load.running().x();
        }
        assertEquals(360, wraps, 1e-9);
        assertEquals(0, atRest.length() + running.length(), 1e-6);
        for (LoadCaseResult each : drive.design().loadCases()) {
            double taken = each.pulleys().stream()
                    .skip(1)
                    .mapToDouble(load -> torque(drive, load) * load.speed() * Math.PI / 30e6)
                    .sum();
            assertEquals(each.power(), taken, 1e-9);
        }
        // The belt's torques on the wheels balance the moment of its forces on the shafts.
        for (PulleyLoad load : drive.loadCase("running").pulleys()) {
            moment += (load.wheel() == 0 ? -1 : 1)
                    * drive.contact(load.wheel()).sense().sign()
                    * torque(drive, load);
        }
        assertEquals(0, moment, 1e-3);
    }

    @Property(seed = "14", tries = 40)
    void insideWheelsGiveTheConvexHullsPerimeter(@ForAll long seed) {
        Outcome drive = new RandomDrives(seed).ring(false).outcome();
        Assume.that(drive.layout().path().isPresent());
        // Cauchy's formula: a convex perimeter is the integral of how far the shape reaches in each direction.
        int directions = 20_000;
        double perimeter = 0;
        for (int i = 0; i < directions; i++) {
            Point direction = Point.at(2 * Math.PI * i / directions);
            double reach = -Double.MAX_VALUE;
            for (PlacedWheel wheel : drive.layout().wheels()) {
                reach = Math.max(reach, wheel.center().dot(direction) + wheel.pitchDiameter() / 2);
            }
            perimeter += reach * 2 * Math.PI / directions;
        }
        assertEquals(perimeter, drive.path().length(), 0.001);
    }

    /** In Nmm. */
    private static double torque(Outcome drive, PulleyLoad load) {
        return load.force() * drive.layout().wheels().get(load.wheel()).pitchDiameter() / 2;
    }
}
