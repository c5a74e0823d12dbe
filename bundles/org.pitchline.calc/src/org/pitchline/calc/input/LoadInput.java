package org.pitchline.calc.input;

import java.util.OptionalDouble;
import org.pitchline.model.drive.DriveFactory;
import org.pitchline.model.drive.Load;

/** The running load and its peaks, as entered. */
public record LoadInput(
        DutyInput running,
        OptionalDouble startupFactor,
        OptionalDouble startupTorque,
        OptionalDouble breakawayTorque,
        OptionalDouble brakingTorque,
        double shock,
        OptionalDouble rampTime,
        OptionalDouble brakingTime) {

    static LoadInput of(Load entered) {
        Load load = entered == null ? DriveFactory.eINSTANCE.createLoad() : entered;
        return new LoadInput(
                DutyInput.of(load),
                ModelValues.number(load.getStartupFactor()),
                ModelValues.number(load.getStartupTorque()),
                ModelValues.number(load.getBreakawayTorque()),
                ModelValues.number(load.getBrakingTorque()),
                ModelValues.or(load.getShock(), 1),
                ModelValues.number(load.getRampTime()),
                ModelValues.number(load.getBrakingTime()));
    }

    public boolean hasStartup() {
        return startupFactor.isPresent() || startupTorque.isPresent() || breakawayTorque.isPresent();
    }
}
