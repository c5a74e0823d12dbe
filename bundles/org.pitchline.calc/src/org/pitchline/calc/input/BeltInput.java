package org.pitchline.calc.input;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.model.drive.BackCoating;
import org.pitchline.model.drive.Belt;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.drive.DriveFactory;
import org.pitchline.model.drive.ToothCoating;

/** The belt as entered. */
public record BeltInput(
        String profile,
        Optional<Construction> construction,
        boolean doubleSided,
        OptionalDouble width,
        OptionalDouble length,
        int count,
        OptionalDouble pretension,
        ToothCoating toothCoating,
        BackCoating backCoating,
        boolean selfTracking,
        OptionalDouble massPerLength,
        OptionalDouble toothHeight,
        OptionalDouble thickness,
        OptionalDouble diameterOffset) {

    static BeltInput of(Belt entered) {
        Belt belt = entered == null ? DriveFactory.eINSTANCE.createBelt() : entered;
        return new BeltInput(
                Given.text(belt.getProfile()),
                belt.isSetConstruction() ? Optional.of(belt.getConstruction()) : Optional.empty(),
                belt.isDoubleSided(),
                Given.number(belt.getWidth()),
                Given.number(belt.getLength()),
                Given.count(belt.getCount()).orElse(1),
                Given.number(belt.getPretension()),
                belt.getToothCoating(),
                belt.getBackCoating(),
                belt.isSelfTracking(),
                Given.number(belt.getMassPerLength()),
                Given.number(belt.getToothHeight()),
                Given.number(belt.getThickness()),
                Given.number(belt.getDiameterOffset()));
    }
}
