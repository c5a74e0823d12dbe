package org.pitchline.calc.loads;

import org.pitchline.calc.result.ForceOrigin;

/** The peripheral force at every wheel in one load case, before any factor. Wheel 0 is the driver. */
public final class CaseForces {
    private final String name;
    private final ForceOrigin origin;
    private final double speed;
    private final boolean reversed;
    private final double[] forces;
    private final double[] rated;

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
