package org.pitchline.ui.catalog.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.sizing.BeltType;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.Constructions;
import org.pitchline.model.drive.Belt;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.edit.Drives;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Rounding;
import org.pitchline.ui.session.DriveSelection;
import org.pitchline.ui.session.DriveSession;

/** A profile, width, length or pulley of the catalogue that can be applied to a drive. Applying it also sets its profile. */
sealed interface CatalogEntry {
    BeltProfile profile();

    /** The label of the button that applies it, such as "Use 75 AT10, endless". */
    String label(DriveSession session);

    void change(DriveSession session, Drive drive);

    /** Applies the entry to the drive as one undo step. */
    default void applyTo(DriveSession session) {
        session.edit(label(session), drive -> {
            useProfile(session.result().design(), drive);
            change(session, drive);
        });
    }

    /** A profile. The drive keeps as much of its belt as the new profile offers. */
    record OfProfile(BeltProfile profile) implements CatalogEntry {
        @Override
        public String label(DriveSession session) {
            return NLS.bind(Messages.useProfile, profile.name());
        }

        @Override
        public void change(DriveSession session, Drive drive) {
            // Only the profile changes.
        }
    }

    /** A width of one construction. */
    record OfWidth(BeltProfile profile, Construction construction, double width) implements CatalogEntry {
        @Override
        public String label(DriveSession session) {
            return NLS.bind(Messages.useWidth, new Object[] {
                session.units().format(Dimension.LENGTH.of(width)), profile.name(), Constructions.word(construction)
            });
        }

        @Override
        public void change(DriveSession session, Drive drive) {
            drive.getBelt().setConstruction(construction);
            drive.getBelt().setWidth(width);
        }
    }

    /** A stock length of one construction. */
    record OfLength(BeltProfile profile, Construction construction, double length) implements CatalogEntry {
        @Override
        public String label(DriveSession session) {
            return NLS.bind(Messages.useLength, profile.name(), session.units().format(Dimension.LENGTH.of(length)));
        }

        @Override
        public void change(DriveSession session, Drive drive) {
            drive.getBelt().setConstruction(construction);
            drive.getBelt().setLength(length);
        }
    }

    /** A number of teeth for the drive's selected pulley, or for the driver if none is selected. */
    record OfPulley(BeltProfile profile, int teeth) implements CatalogEntry {
        @Override
        public String label(DriveSession session) {
            return NLS.bind(Messages.usePulley, new Object[] {
                teeth, profile.name(), wheel(session).map(WheelInput::name).orElse("")
            });
        }

        @Override
        public void change(DriveSession session, Drive drive) {
            wheel(session)
                    .ifPresent(wheel -> drive.getWheels().get(wheel.index()).setTeeth(teeth));
        }

        private static Optional<WheelInput> wheel(DriveSession session) {
            List<WheelInput> pulleys = session.result().design().input().wheels().stream()
                    .filter(WheelInput::isPulley)
                    .toList();
            return pulleys.stream()
                    .filter(wheel -> session.selection().equals(new DriveSelection.OfWheel(wheel.id())))
                    .findFirst()
                    .or(() -> pulleys.stream().findFirst());
        }
    }

    /** Changes the profile. Choices that the new profile does not offer become automatic, and the shafts stay where they are. */
    private void useProfile(Design before, Drive drive) {
        Belt belt = Drives.beltOf(drive);
        if (before.profile().map(BeltProfile::name).equals(Optional.of(profile().name()))) {
            return;
        }
        belt.setProfile(profile().name());
        Drives.OWN_BELT_FIGURES.forEach(belt::eUnset);
        if (belt.isSetConstruction()
                && profile().variant(belt.getConstruction()).isEmpty()) {
            belt.unsetConstruction();
        }
        Construction construction = belt.isSetConstruction()
                ? belt.getConstruction()
                : BeltType.usualConstruction(drive.getKind(), profile());
        if (profile().variant(construction).stream()
                .flatMap(variant -> variant.madeWidths().stream())
                .noneMatch(width -> Objects.equals(width, belt.getWidth()))) {
            belt.setWidth(null);
        }
        if (belt.getLength() != null && before.layout().isPresent()) {
            belt.setLength(null);
            for (PlacedWheel placed : before.layout().get().wheels()) {
                if (!placed.input().placed() && placed.center().x() != 0) {
                    drive.getWheels()
                            .get(placed.input().index())
                            .setX(Rounding.toDecimals(placed.center().x(), 2));
                }
            }
        }
    }
}
