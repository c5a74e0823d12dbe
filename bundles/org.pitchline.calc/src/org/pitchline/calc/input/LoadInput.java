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
                Given.number(load.getStartupFactor()),
                Given.number(load.getStartupTorque()),
                Given.number(load.getBreakawayTorque()),
                Given.number(load.getBrakingTorque()),
                Given.or(load.getShock(), 1),
                Given.number(load.getRampTime()),
                Given.number(load.getBrakingTime()));
    }

    public boolean hasStartup() {
        return startupFactor.isPresent() || startupTorque.isPresent() || breakawayTorque.isPresent();
    }
}
