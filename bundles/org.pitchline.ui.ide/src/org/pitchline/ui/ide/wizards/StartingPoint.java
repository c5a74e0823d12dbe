package org.pitchline.ui.ide.wizards;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.osgi.util.NLS;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.edit.Drives;
import org.pitchline.ui.ide.examples.Example;

/**
 * Something that a new drive can start from.
 *
 * @param name what the drive is called until the user names it
 * @param drive makes a fresh drive
 */
record StartingPoint(Source source, String label, String name, String notes, Supplier<Drive> drive) {
    /** The groups in the wizard's list of starting points. */
    enum Source {
        DUTY(Messages.fromDuty),
        BELT(Messages.fromBelt),
        NOTHING(Messages.fromNothing),
        EXAMPLE(Messages.fromExample);

        private final String label;

        Source(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }

        boolean hasSecondPage() {
            return this == DUTY || this == BELT;
        }
    }

    static List<StartingPoint> all() throws IOException {
        List<StartingPoint> starts = new ArrayList<>();
        for (Source source : List.of(Source.DUTY, Source.NOTHING)) {
            starts.add(ofKind(source, DriveKind.POWER, Messages.power, Messages.powerNotes));
            starts.add(ofKind(source, DriveKind.LINEAR, Messages.linear, Messages.linearNotes));
            starts.add(ofKind(source, DriveKind.CONVEYOR, Messages.conveyor, Messages.conveyorNotes));
        }
        starts.add(new StartingPoint(
                Source.BELT,
                Messages.replace,
                Messages.defaultName,
                Messages.replaceNotes,
                () -> Drives.twoPulleys(DriveKind.POWER)));
        for (Example example : Example.all()) {
            Drive drive = example.drive();
            if (drive.getKind() == DriveKind.OMEGA) {
                starts.add(new StartingPoint(
                        Source.NOTHING,
                        Messages.omega,
                        Messages.defaultName,
                        Messages.omegaNotes,
                        () -> wheelsOf(example.drive())));
            }
            starts.add(new StartingPoint(
                    Source.EXAMPLE, drive.getName(), drive.getName(), drive.getNotes(), example::drive));
        }
        return starts;
    }

    /** A new drive. Unless it is an omega drive, it is limited to belts that the catalogue lists. */
    private static Drive newDrive(DriveKind kind) {
        Drive drive = Drives.twoPulleys(kind);
        if (kind != DriveKind.OMEGA) {
            Drives.beltOf(drive).setStock(true);
        }
        return drive;
    }

    private static Drive wheelsOf(Drive example) {
        Drive drive = newDrive(example.getKind());
        drive.getWheels().clear();
        drive.getWheels().addAll(List.copyOf(example.getWheels()));
        drive.getWheels().forEach(wheel -> wheel.setInertia(null));
        return drive;
    }

    private static StartingPoint ofKind(Source source, DriveKind kind, String label, String notes) {
        String whole = NLS.bind(source == Source.DUTY ? Messages.dutyNotes : Messages.emptyNotes, notes);
        return new StartingPoint(source, label, Messages.defaultName, whole, () -> newDrive(kind));
    }
}
