package org.pitchline.calc.loads;

import java.util.Optional;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.catalog.lookup.Basis;
import org.pitchline.catalog.lookup.Figure;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.GuideMaterial;
import org.pitchline.model.drive.ToothCoating;

/** Coefficients of friction of a belt on its guide, and of goods on its back. */
public final class Friction {
    private static final String MULCO = "Mulco, upper end of the range";
    private static final Figure STEEL_ON_PU = new Figure(0.7, Basis.OTHER_SOURCE, MULCO + " for steel on PU");
    private static final Figure STEEL_ON_PAZ = new Figure(0.4, Basis.OTHER_SOURCE, MULCO + " for steel on PAZ");
    private static final Figure PE_ON_PU = new Figure(0.4, Basis.OTHER_SOURCE, MULCO + " for PE on PU");

    private Friction() {}

    static Figure ofGuide(DriveInput input) {
        if (input.motion().friction().isPresent() || input.kind() != DriveKind.CONVEYOR) {
            return own(input.motion().friction().orElse(0));
        }
        boolean coated = input.belt().toothCoating() == ToothCoating.PAZ;
        if (input.motion().guide() == GuideMaterial.PE) {
            // No figure is published for PE on PAZ; the coating only lowers friction.
            return coated ? borrowed(PE_ON_PU) : PE_ON_PU;
        }
        return coated ? STEEL_ON_PAZ : STEEL_ON_PU;
    }

    /** Empty for a T coating, whose friction depends on the goods and has to be entered. */
    public static Optional<Figure> ofBack(DriveInput input) {
        if (input.motion().accumulationFriction().isPresent()) {
            return Optional.of(own(input.motion().accumulationFriction().getAsDouble()));
        }
        return switch (input.belt().backCoating()) {
            case NONE -> Optional.of(STEEL_ON_PU);
            case PAR -> Optional.of(borrowed(STEEL_ON_PAZ));
            case T -> Optional.empty();
        };
    }

    private static Figure own(double value) {
        return new Figure(value, Basis.USER, "this drive");
    }

    private static Figure borrowed(Figure figure) {
        return new Figure(figure.value(), Basis.ESTIMATE, figure.source());
    }
}
