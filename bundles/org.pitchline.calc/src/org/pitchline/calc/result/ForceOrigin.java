package org.pitchline.calc.result;

import java.util.List;

/** How a load case's peripheral force arose. Forces are in N, of all belts together. */
public sealed interface ForceOrigin {
    /** From a power in kW. */
    record FromPower(double power) implements ForceOrigin {}

    /** From a torque in Nm on the driver's shaft. */
    record FromTorque(double torque) implements ForceOrigin {}

    /** Entered as a force. */
    record FromForce() implements ForceOrigin {}

    /** The largest of the start-up loads; one that was not given is 0. */
    record Startup(double running, double byFactor, double byMotor, double byBreakaway, int drivenWheel)
            implements ForceOrigin {}

    /** A steady force, and the driven inertias' force over a time in s. */
    record Inertia(double steady, double time, List<InertiaLoad> shafts) implements ForceOrigin {}

    /** The torque M_B in Nm that one shaft's inertia takes, and its force. */
    record InertiaLoad(int wheel, double torque, double force) {}

    /** An entered running force, and what accelerates the moving mass on top of it. */
    record Accelerated(double running, double acceleration) implements ForceOrigin {}

    /** A phase of a move: signed terms, whose sum is F_U. {@code back} marks the return stroke. */
    record Phase(double acceleration, double inertia, double weight, double friction, double process, boolean back)
            implements ForceOrigin {}
}
