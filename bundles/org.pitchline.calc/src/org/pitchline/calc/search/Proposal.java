package org.pitchline.calc.search;

import org.pitchline.calc.geometry.Point;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.BeltWidth;
import org.pitchline.model.drive.Belt;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveFactory;
import org.pitchline.model.drive.Side;
import org.pitchline.model.drive.Wheel;
import org.pitchline.model.drive.WheelKind;
import org.pitchline.model.io.StoredValues;

/**
 * A belt on two pulleys.
 *
 * @param length of the path in mm: whole teeth
 * @param centerDistance that this length gives
 */
public record Proposal(
        BeltProfile profile,
        BeltVariant variant,
        BeltWidth width,
        int driverTeeth,
        int drivenTeeth,
        double length,
        double centerDistance) {
    /** Puts it into a drive with two wheels. The duty, the options and the direction of the line of centres stay. */
    public void applyTo(Drive drive) {
        if (drive.getBelt() == null) {
            drive.setBelt(DriveFactory.eINSTANCE.createBelt());
        }
        Belt belt = drive.getBelt();
        belt.setProfile(profile.name());
        belt.setConstruction(variant.construction());
        belt.setWidth(width.width());
        // An open belt is cut to suit.
        belt.setLength(variant.construction() == Construction.OPEN ? null : length);
        belt.setPretension(null);
        belt.setMassPerLength(null);
        belt.setToothHeight(null);
        belt.setThickness(null);
        belt.setDiameterOffset(null);
        drive.setTakeUp(null);
        Wheel driver = pulley(drive.getWheels().get(0), driverTeeth);
        Wheel driven = pulley(drive.getWheels().get(1), drivenTeeth);
        Point between = center(driven).minus(center(driver));
        Point along = between.length() == 0 ? new Point(1, 0) : between.times(1 / between.length());
        Point place = center(driver).plus(along.times(centerDistance));
        driven.setX(Math.rint(place.x() * 1e4) / 1e4);
        driven.setY(place.y() == 0 ? null : Math.rint(place.y() * 1e4) / 1e4);
    }

    /** "75 AT10 / 1600, endless, 36:36 teeth". */
    @Override
    public String toString() {
        return StoredValues.number(width.width()) + " " + profile.name() + " / " + StoredValues.number(length) + ", "
                + variant.construction().getLiteral() + ", " + driverTeeth + ":" + drivenTeeth + " teeth";
    }

    double largerDiameter() {
        return profile.pitchDiameter(Math.max(driverTeeth, drivenTeeth));
    }

    private static Wheel pulley(Wheel wheel, int teeth) {
        wheel.setKind(WheelKind.PULLEY);
        wheel.setSide(Side.INSIDE);
        wheel.setTeeth(teeth);
        wheel.setDiameter(null);
        wheel.setWidth(null);
        return wheel;
    }

    private static Point center(Wheel wheel) {
        return new Point(wheel.getX() == null ? 0 : wheel.getX(), wheel.getY() == null ? 0 : wheel.getY());
    }
}
