package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.MotionInput;
import org.pitchline.calc.result.ForceOrigin;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Loads;
import org.pitchline.calc.result.Move;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.catalog.lookup.Figure;
import org.pitchline.model.drive.DriveKind;

/** The forces of a carriage or of conveyed goods: F_U = m·a + m·g·sin α + μ·m·g·cos α + process force. */
public final class MovingMass {
    /** In m/s². */
    public static final double GRAVITY = 9.81;

    private final DriveInput input;
    private final Layout layout;
    private final Kinematics kinematics;
    private final Figure friction;
    private final Optional<Figure> backFriction;
    private final double beltMass;
    private final double profileMass;
    private final double idlerMass;
    private final double totalMass;

    /**
     * @param massPerLength of one belt in kg/m
     * @param beltLength in mm
     */
    public MovingMass(DriveInput input, Layout layout, Kinematics kinematics, double massPerLength, double beltLength) {
        this.input = input;
        this.layout = layout;
        this.kinematics = kinematics;
        MotionInput motion = input.motion();
        friction = Friction.ofGuide(input);
        backFriction = motion.accumulatedMass() > 0 ? Friction.ofBack(input) : Optional.empty();
        // An omega drive's belt lies still.
        double metres = input.kind() == DriveKind.OMEGA ? 0 : input.belt().count() * beltLength / 1000;
        beltMass = massPerLength * metres;
        profileMass = profileMassPerLength(input) * metres;
        double reduced = 0;
        for (int i = 1; i < layout.wheels().size(); i++) {
            reduced += Inertias.reducedMass(layout.wheels().get(i));
        }
        idlerMass = reduced;
        totalMass = motion.mass().orElseThrow() + motion.counterweight() + beltMass + profileMass + idlerMass;
    }

    /** What welded profiles add to one belt, in kg/m. */
    public static double profileMassPerLength(DriveInput input) {
        return input.weldedProfiles()
                .map(profiles -> profiles.mass().orElse(0) * 1000 / profiles.pitch())
                .orElse(0.0);
    }

    /** The move, and what the load cases ask of the motor. */
    public Move move(Loads loads) {
        PlacedWheel driver = layout.wheels().get(0);
        double radius = driver.pitchDiameter() / 2000;
        double running = 0;
        double peak = 0;
        for (LoadCaseResult each : loads.cases()) {
            if (each.origin() instanceof ForceOrigin.Phase phase) {
                double force = each.reversed() ? -each.peripheralForce() : each.peripheralForce();
                double torque = Math.abs(force * radius + driver.inertia() * phase.acceleration() / radius);
                running = phase.acceleration() == 0 ? Math.max(running, torque) : running;
                peak = Math.max(peak, torque);
            } else if (each.origin() instanceof ForceOrigin.Accelerated loaded) {
                peak = Math.max(
                        peak, each.peripheralForce() * radius + driver.inertia() * loaded.acceleration() / radius);
            }
        }
        return new Move(
                kinematics.velocity(),
                kinematics.acceleration(),
                kinematics.deceleration(),
                friction,
                backFriction,
                beltMass,
                profileMass,
                idlerMass,
                totalMass,
                kinematics.speed(),
                running,
                peak,
                totalMass * radius * radius + driver.inertia(),
                kinematics.travelPerTurn());
    }

    /** Each phase of the move. A level return stroke mirrors the forward one, so it is not listed. */
    List<CaseForces> phases() {
        List<CaseForces> phases = new ArrayList<>();
        addStroke(phases, "", false);
        double incline = input.motion().incline();
        if (input.hasCarriage() && incline != 0) {
            addStroke(phases, incline > 0 ? " down" : " up", true);
        }
        return phases;
    }

    /** The mass accelerated while an entered load acts; empty if a phase of the move asks as much. */
    Optional<CaseForces> acceleratedAgainst(double running) {
        double acceleration = kinematics.acceleration();
        double inertia = totalMass * acceleration;
        if (running == 0
                || inertia == 0
                || running + inertia <= phase("", acceleration, false).force(0)) {
            return Optional.empty();
        }
        var origin = new ForceOrigin.Accelerated(running, acceleration);
        return Optional.of(atWheels("acceleration under rated load", origin, running + inertia, acceleration));
    }

    private void addStroke(List<CaseForces> phases, String suffix, boolean back) {
        phases.add(phase("running" + suffix, 0, back));
        if (kinematics.acceleration() > 0) {
            phases.add(phase("acceleration" + suffix, kinematics.acceleration(), back));
        }
        if (kinematics.deceleration() > 0) {
            phases.add(phase("deceleration" + suffix, -kinematics.deceleration(), back));
        }
    }

    private CaseForces phase(String name, double acceleration, boolean back) {
        MotionInput motion = input.motion();
        double mass = motion.mass().orElseThrow();
        double incline = Math.toRadians(motion.incline());
        double weight = (back ? -1 : 1) * (mass - motion.counterweight()) * GRAVITY * Math.sin(incline);
        // Half of the welded profiles ride on the guide.
        double rubbing = friction.value() * (mass + motion.counterweight() + profileMass / 2)
                + (backFriction.isPresent() ? backFriction.get().value() * motion.accumulatedMass() : 0);
        double drag = Math.abs(motion.incline()) == 90 ? 0 : rubbing * GRAVITY * Math.cos(incline);
        double inertia = totalMass * acceleration;
        // The process force may be gone just when it would help to hold the mass back.
        double without = inertia + weight + drag;
        double process = Math.abs(without + motion.processForce()) >= Math.abs(without) ? motion.processForce() : 0;
        double force = without + process;
        var origin = new ForceOrigin.Phase(acceleration, inertia, weight, drag, process, back);
        return atWheels(name, origin, force, acceleration);
    }

    private CaseForces atWheels(String name, ForceOrigin origin, double force, double acceleration) {
        var forces = new CaseForces(
                name, origin, kinematics.speed(), force < 0, layout.wheels().size());
        forces.add(0, Math.abs(force), Math.abs(force));
        for (int i = 1; i < layout.wheels().size(); i++) {
            double own = Inertias.reducedMass(layout.wheels().get(i)) * Math.abs(acceleration);
            forces.add(i, own, own);
        }
        return forces;
    }
}
