package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.calc.result.ForceOrigin;

/** The peripheral force at every wheel in one load case, before any factor. Wheel 0 is the driver. */
public final class CaseForces {
    private final String name;
    private final ForceOrigin origin;
    private final double speed;
    private final boolean reversed;
    private final double[] forces;
    private final double[] rated;
    private final List<Integer> open = new ArrayList<>(0);
    private double openForce;

    CaseForces(String name, ForceOrigin origin, double speed, boolean reversed, int wheels) {
        this.name = name;
        this.origin = origin;
        this.speed = speed;
        this.reversed = reversed;
        forces = new double[wheels];
        rated = new double[wheels];
    }

    public String name() {
        return name;
    }

    public double force(int wheel) {
        return forces[wheel];
    }

    /** Whether the driver pulls the belt against its running direction; of a carriage, against the forward stroke. */
    public boolean pullsBackwards() {
        return reversed != (origin instanceof ForceOrigin.Phase phase && phase.back());
    }

    /** Where it is not known how pulleys share a force, the case with each of them taking it all; otherwise this one. */
    public List<CaseForces> extremes() {
        if (open.isEmpty()) {
            return List.of(this);
        }
        List<CaseForces> extremes = new ArrayList<>();
        for (int taker : open) {
            var extreme = new CaseForces(name, origin, speed, reversed, forces.length);
            System.arraycopy(forces, 0, extreme.forces, 0, forces.length);
            open.forEach(wheel -> extreme.forces[wheel] -= openForce);
            extreme.forces[taker] += openForce * open.size();
            extremes.add(extreme);
        }
        return extremes;
    }

    /** Notes that a pulley's force is only assumed: an equal share of what the others leave. */
    void leaveOpen(int wheel, double share) {
        open.add(wheel);
        openForce = share;
    }

    ForceOrigin origin() {
        return origin;
    }

    double speed() {
        return speed;
    }

    boolean reversed() {
        return reversed;
    }

    double rated(int wheel) {
        return rated[wheel];
    }

    void add(int wheel, double force, double ratedForce) {
        forces[wheel] += force;
        rated[wheel] += ratedForce;
    }
}
