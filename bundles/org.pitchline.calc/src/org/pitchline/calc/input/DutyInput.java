package org.pitchline.calc.input;

import java.util.OptionalDouble;
import org.pitchline.model.drive.Duty;

/** A speed and a load at the driver, as entered. */
public record DutyInput(OptionalDouble speed, OptionalDouble power, OptionalDouble torque, OptionalDouble force) {
    static DutyInput of(Duty duty) {
        return new DutyInput(
                ModelValues.number(duty.getSpeed()),
                ModelValues.number(duty.getPower()),
                ModelValues.number(duty.getTorque()),
                ModelValues.number(duty.getForce()));
    }

    /** How many of power, torque and force are given. */
    public int loadsGiven() {
        return (power.isPresent() ? 1 : 0) + (torque.isPresent() ? 1 : 0) + (force.isPresent() ? 1 : 0);
    }
}
