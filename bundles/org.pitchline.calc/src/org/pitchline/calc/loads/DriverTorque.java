package org.pitchline.calc.loads;

import java.util.List;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.State;

/** The torque on the driver's shaft in one variant, in Nm. */
public record DriverTorque(State state, Forces forces, double torque) {
    /**
     * Adds the torque that accelerates the driver itself. A variant with an entered motor or brake torque already
     * includes that.
     */
    public static DriverTorque of(State state, Forces forces, PlacedWheel driver) {
        double own = Inertias.reducedMass(driver) * forces.variant().acceleration();
        return new DriverTorque(
                state, forces, Math.abs(Conversions.torque(forces.driver() + own, driver.pitchDiameter())));
    }

    /** The largest torque in any steady state. */
    public static DriverTorque running(LoadPlan plan, PlacedWheel driver) {
        return largest(plan, driver, true);
    }

    public static DriverTorque peak(LoadPlan plan, PlacedWheel driver) {
        return largest(plan, driver, false);
    }

    private static DriverTorque largest(LoadPlan plan, PlacedWheel driver, boolean steadyOnly) {
        DriverTorque largest =
                of(plan.states().get(0).state(), plan.states().get(0).heaviest(), driver);
        for (StateForces each : plan.states()) {
            for (Forces forces : !steadyOnly || each.state().role().isSteady() ? each.variants() : List.<Forces>of()) {
                DriverTorque next = of(each.state(), forces, driver);
                largest = Limits.isAtMost(next.torque, largest.torque) ? largest : next;
            }
        }
        return largest;
    }
}
