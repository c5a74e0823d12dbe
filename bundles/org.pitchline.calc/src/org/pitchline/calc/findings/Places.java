package org.pitchline.calc.findings;

import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.DrivePackage.Literals;

/** The fields that several rules and remedies point at. */
public final class Places {
    public static final Place PROFILE = Place.of(Place.Part.BELT, Literals.BELT__PROFILE);
    public static final Place CONSTRUCTION = Place.of(Place.Part.BELT, Literals.BELT__CONSTRUCTION);
    public static final Place WIDTH = Place.of(Place.Part.BELT, Literals.BELT__WIDTH);
    public static final Place LENGTH = Place.of(Place.Part.BELT, Literals.BELT__LENGTH);
    public static final Place PRETENSION = Place.of(Place.Part.BELT, Literals.BELT__PRETENSION);
    public static final Place WHEELS = Place.of(Place.Part.DRIVE, Literals.DRIVE__WHEELS);

    private Places() {}

    /** A pulley's teeth, or an idler's diameter. */
    public static Place size(WheelInput wheel) {
        return Place.of(wheel, wheel.isPulley() ? Literals.WHEEL__TEETH : Literals.WHEEL__DIAMETER);
    }

    public static Place position(WheelInput wheel) {
        return Place.of(wheel, Literals.WHEEL__X);
    }

    /** Whichever field gives the running speed. */
    public static Place speed(DriveInput input) {
        return input.kind() == DriveKind.POWER || input.load().running().speed().isPresent()
                ? Place.of(Place.Part.LOAD, Literals.DUTY__SPEED)
                : Place.of(Place.Part.MOTION, Literals.MOTION__VELOCITY);
    }
}
