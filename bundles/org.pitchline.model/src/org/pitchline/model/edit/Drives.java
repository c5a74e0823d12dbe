package org.pitchline.model.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.model.drive.Belt;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveFactory;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.DrivePackage;
import org.pitchline.model.drive.Identified;
import org.pitchline.model.drive.Wheel;
import org.pitchline.model.units.Dimension;

/** Makes drives and their parts. */
public final class Drives {
    /** The figures that a drive may give for its own belt. They do not hold for another profile. */
    public static final List<EAttribute> OWN_BELT_FIGURES = List.of(
            DrivePackage.Literals.BELT__MASS_PER_LENGTH,
            DrivePackage.Literals.BELT__TOOTH_HEIGHT,
            DrivePackage.Literals.BELT__THICKNESS,
            DrivePackage.Literals.BELT__DIAMETER_OFFSET);

    private Drives() {}

    /** A drive with a belt, a load and the pulleys "driver" and "driven", none of which has a figure yet. */
    public static Drive twoPulleys(DriveKind kind) {
        Drive drive = DriveFactory.eINSTANCE.createDrive();
        drive.setKind(kind);
        drive.setBelt(DriveFactory.eINSTANCE.createBelt());
        drive.setLoad(DriveFactory.eINSTANCE.createLoad());
        if (kind != DriveKind.POWER) {
            drive.setMotion(DriveFactory.eINSTANCE.createMotion());
        }
        for (String id : List.of("driver", "driven")) {
            Wheel wheel = DriveFactory.eINSTANCE.createWheel();
            wheel.setId(id);
            drive.getWheels().add(wheel);
        }
        return drive;
    }

    /** The drive's belt, which is made if it has none. */
    public static Belt beltOf(Drive drive) {
        if (drive.getBelt() == null) {
            drive.setBelt(DriveFactory.eINSTANCE.createBelt());
        }
        return drive.getBelt();
    }

    /** An id that no part of the drive has: the stem and a number. */
    public static String freshId(Drive drive, String stem) {
        Set<String> taken = parts(drive).stream().map(Identified::getId).collect(Collectors.toSet());
        int number = 1;
        while (taken.contains(stem + number)) {
            number++;
        }
        return stem + number;
    }

    /** Gives an id to each part that has none, or the same as an earlier one. */
    public static void giveIds(Drive drive) {
        List<Identified> parts = parts(drive);
        Set<String> taken = new HashSet<>();
        List<Identified> lacking = new ArrayList<>();
        for (Identified part : parts) {
            if (part.getId() == null
                    || part.getId().isBlank()
                    || !taken.add(part.getId().strip())) {
                lacking.add(part);
            }
        }
        int number = 0;
        for (Identified part : lacking) {
            String stem = part.eClass().getName().toLowerCase(Locale.ROOT);
            do {
                number++;
            } while (!taken.add(stem + number));
            part.setId(stem + number);
        }
    }

    /** What a numeric attribute of a model measures. */
    public static Dimension dimension(EStructuralFeature feature) {
        String name = EcoreUtil.getAnnotation(feature, "urn:pitchline:quantity", "dimension");
        return name == null ? Dimension.NUMBER : Dimension.valueOf(name);
    }

    private static List<Identified> parts(Drive drive) {
        List<Identified> parts = new ArrayList<>(drive.getWheels());
        parts.addAll(drive.getLoadCases());
        parts.addAll(drive.getSteps());
        for (Wheel wheel : drive.getWheels()) {
            parts.addAll(wheel.getDiscs());
        }
        return parts;
    }
}
