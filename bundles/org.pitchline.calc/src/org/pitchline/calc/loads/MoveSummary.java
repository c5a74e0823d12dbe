package org.pitchline.calc.loads;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.Move;
import org.pitchline.calc.result.PlacedWheel;

/** Sums up the move of a carriage or of goods, with the torques at the driver. */
public final class MoveSummary {
    private MoveSummary() {}

    /** Empty for a drive with no moving mass. */
    public static Optional<Move> of(DriveInput input, Layout layout, LoadPlan plan, double stroke) {
        if (input.motion().mass().isEmpty()) {
            return Optional.empty();
        }
        PlacedWheel driver = layout.wheels().get(0);
        Kinematics kinematics = plan.kinematics();
        Masses masses = plan.sources().masses();
        double total = masses.with(input.motion().mass().getAsDouble());
        return Optional.of(new Move(
                kinematics.velocity(),
                kinematics.acceleration(),
                kinematics.deceleration(),
                stroke > 0 && kinematics.velocity() > 0
                        ? OptionalDouble.of(kinematics.timeFor(stroke))
                        : OptionalDouble.empty(),
                Friction.ofGuide(input),
                input.motion().accumulatedMass() > 0 ? Friction.ofBack(input) : Optional.empty(),
                masses.belts(),
                masses.profiles(),
                masses.wheels(),
                total,
                kinematics.speed(),
                DriverTorque.running(plan, driver).torque(),
                DriverTorque.peak(plan, driver).torque(),
                kinematics.torqueOf(plan.holdingForce()),
                Conversions.inertia(total, driver.pitchDiameter()) + driver.inertia(),
                kinematics.travelPerTurn()));
    }
}
