package org.pitchline.calc.loads;

import java.util.List;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.model.drive.DriveKind;

/**
 * Calculates the force of each {@link Source} at each {@link Station}. Every variant of every state sums all sources.
 */
public final class Sources {
    private final DriveInput input;
    private final List<PlacedWheel> wheels;
    private final PowerShares shares;
    private final Masses masses;

    Sources(DriveInput input, Layout layout, PowerShares shares, Masses masses) {
        this.input = input;
        this.shares = shares;
        this.masses = masses;
        wheels = layout.wheels();
    }

    public PowerShares shares() {
        return shares;
    }

    public Masses masses() {
        return masses;
    }

    /** Each source's part of a variant's forces. */
    public List<Forces.Contribution> contributions(Variant variant) {
        return sum(variant, true).contributions();
    }

    Forces sum(Variant variant) {
        return sum(variant, false);
    }

    /** The entered load, the break-away and the inertia each depend on the sum so far, so the order matters. */
    private Forces sum(Variant variant, boolean itemized) {
        var forces = new Forces(variant, wheels.size(), itemized);
        Variant.Conditions conditions = variant.conditions();
        double incline = Math.toRadians(conditions.incline());
        double pressing = Math.abs(conditions.incline()) == 90 ? 0 : Conversions.GRAVITY * Math.cos(incline);
        gravity(conditions, variant.direction() * Conversions.GRAVITY * Math.sin(incline), forces);
        guideFriction(conditions, conditions.friction() * pressing, forces);
        forces.add(
                Source.ACCUMULATION, Station.HELD_GOODS, conditions.heldFriction() * pressing * conditions.heldMass());
        forces.add(Source.PROCESS_FORCE, Station.LOAD, conditions.processForce());
        enteredLoad(variant, forces);
        breakaway(variant.breakaway(), forces);
        inertia(variant, forces);
        return forces;
    }

    /** F = m·g·sin α. Held goods lean on their stop, and a counterweight goes the other way. */
    private void gravity(Variant.Conditions conditions, double perMass, Forces forces) {
        forces.add(Source.GRAVITY, Station.LOAD, perMass * conditions.travellingMass());
        forces.add(Source.GRAVITY, Station.COUNTERWEIGHT, -perMass * masses.counterweight());
    }

    /** F = μ·m·g·cos α. Half of the welded profiles ride on the guide. */
    private void guideFriction(Variant.Conditions conditions, double perMass, Forces forces) {
        forces.add(Source.GUIDE_FRICTION, Station.LOAD, perMass * conditions.travellingMass());
        forces.add(Source.GUIDE_FRICTION, Station.HELD_GOODS, perMass * conditions.heldMass());
        forces.add(Source.GUIDE_FRICTION, Station.COUNTERWEIGHT, perMass * masses.counterweight());
        forces.add(Source.GUIDE_FRICTION, Station.CARRYING_RUN, perMass * masses.profiles() / 2);
    }

    /**
     * An entered load includes the mass's steady forces. Only the remainder is added, at the load or at the driven
     * pulleys.
     */
    private void enteredLoad(Variant variant, Forces forces) {
        if (variant.steadyForce().isEmpty()) {
            return;
        }
        double rest = variant.steadyForce().getAsDouble() - forces.driver();
        if (input.kind() != DriveKind.POWER) {
            forces.add(Source.ENTERED_LOAD, Station.LOAD, rest);
            return;
        }
        for (int i = 1; i < wheels.size(); i++) {
            forces.add(Source.ENTERED_LOAD, Station.WHEEL, i, rest * shares.share(i, variant.taker()));
        }
    }

    /** The break-away torque includes the shaft's running load, so only the excess is added. */
    private void breakaway(int wheel, Forces forces) {
        if (wheel != Variant.NO_WHEEL) {
            double force = Conversions.forceOfTorque(
                    input.load().breakawayTorque().orElseThrow(),
                    wheels.get(wheel).pitchDiameter());
            forces.add(Source.BREAKAWAY, Station.WHEEL, wheel, Math.max(0, force - forces.at(Station.WHEEL, wheel)));
        }
    }

    /** F = m·a. What a motor or brake applies beyond the other loads is shared by mass. */
    private void inertia(Variant variant, Forces forces) {
        double load = variant.conditions().travellingMass();
        double rate = variant.driverForce().isPresent() && masses.with(load) > 0
                ? (variant.driverForce().getAsDouble() - forces.driver()) / masses.with(load)
                : variant.acceleration();
        if (rate == 0) {
            return;
        }
        forces.accelerate(rate);
        forces.add(Source.INERTIA, Station.LOAD, rate * load);
        forces.add(Source.INERTIA, Station.COUNTERWEIGHT, rate * masses.counterweight());
        forces.add(Source.INERTIA, Station.BELT, rate * masses.spread());
        for (int i = 1; i < wheels.size(); i++) {
            forces.add(Source.INERTIA, Station.WHEEL, i, rate * Inertias.reducedMass(wheels.get(i)));
        }
    }
}
