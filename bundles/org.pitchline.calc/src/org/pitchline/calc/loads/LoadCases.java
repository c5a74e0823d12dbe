package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.DutyInput;
import org.pitchline.calc.input.LoadCaseInput;
import org.pitchline.calc.input.LoadInput;
import org.pitchline.calc.result.ForceOrigin;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.PlacedWheel;

/** Lists a drive's load cases, each with the force at every wheel. */
public final class LoadCases {
    private final DriveInput input;
    private final LoadInput load;
    private final Layout layout;
    private final Kinematics kinematics;
    private final PowerShares shares;
    private final List<CaseForces> cases = new ArrayList<>();

    private LoadCases(DriveInput input, Layout layout, Kinematics kinematics, PowerShares shares) {
        this.input = input;
        this.load = input.load();
        this.layout = layout;
        this.kinematics = kinematics;
        this.shares = shares;
    }

    /** The running case comes first. */
    public static List<CaseForces> of(
            DriveInput input, Layout layout, Kinematics kinematics, PowerShares shares, Optional<MovingMass> moving) {
        var all = new LoadCases(input, layout, kinematics, shares);
        moving.ifPresent(mass -> all.cases.addAll(mass.phases()));
        all.addRunning(moving.isPresent() ? "rated load" : "running");
        double running = 0;
        for (CaseForces each : all.cases) {
            if (!(each.origin() instanceof ForceOrigin.Phase phase) || phase.acceleration() == 0) {
                running = Math.max(running, each.force(0));
            }
        }
        double entered = kinematics.force(all.load.running(), kinematics.speed());
        moving.flatMap(mass -> mass.acceleratedAgainst(entered)).ifPresent(all.cases::add);
        all.addStartup(running);
        // A moving mass has the wheels' inertia in its own phases.
        boolean inertia = moving.isEmpty() && all.hasDrivenInertia();
        if (inertia) {
            all.cases.add(
                    all.withInertia("acceleration", running, all.load.rampTime().orElseThrow(), false));
        }
        all.addBraking(inertia);
        for (LoadCaseInput own : input.loadCases()) {
            all.addDuty(own.name(), own.duty(), own.duty().speed().orElse(kinematics.speed()), own.reversed());
        }
        return all.cases;
    }

    private void addRunning(String name) {
        if (load.running().loadsGiven() > 0) {
            addDuty(name, load.running(), kinematics.speed(), false);
        } else if (cases.isEmpty()) {
            double force = kinematics.forceOfPower(shares.takenOff(), kinematics.speed());
            cases.add(shares.spread(
                    name, new ForceOrigin.FromPower(shares.takenOff()), kinematics.speed(), force, false));
        }
    }

    private void addDuty(String name, DutyInput duty, double speed, boolean reversed) {
        ForceOrigin origin = new ForceOrigin.FromForce();
        if (duty.power().isPresent()) {
            origin = new ForceOrigin.FromPower(duty.power().getAsDouble());
        } else if (duty.torque().isPresent()) {
            origin = new ForceOrigin.FromTorque(duty.torque().getAsDouble());
        }
        cases.add(shares.spread(name, origin, speed, kinematics.force(duty, speed), reversed));
    }

    private void addStartup(double running) {
        if (!load.hasStartup()) {
            return;
        }
        List<Integer> main = shares.mainDriven();
        int driven = main.stream()
                .min(Comparator.comparingDouble(
                        wheel -> layout.wheels().get(wheel).pitchDiameter()))
                .orElse(0);
        double byFactor = running * load.startupFactor().orElse(0);
        double byMotor = kinematics.forceOfTorque(load.startupTorque().orElse(0));
        double byBreakaway = breakaway(driven);
        var origin = new ForceOrigin.Startup(running, byFactor, byMotor, byBreakaway, driven);
        double force = Math.max(byFactor, byMotor);
        if (shares.loadedPulleys() <= 2) {
            cases.add(shares.spread("start-up", origin, 0, Math.max(force, byBreakaway), false));
            return;
        }
        // One of several shafts breaks away while the others take their part.
        CaseForces forces = shares.spread("start-up", origin, 0, force > 0 ? force : running, false);
        double more = Math.max(0, byBreakaway - forces.force(driven));
        forces.add(driven, more, more);
        forces.add(0, more, more);
        // Of pulleys that take the same, any may be the one.
        for (int wheel : main) {
            forces.add(wheel, 0, Math.max(0, breakaway(wheel) - forces.rated(wheel)));
        }
        cases.add(forces);
    }

    private double breakaway(int wheel) {
        return 2000
                * load.breakawayTorque().orElse(0)
                / layout.wheels().get(wheel).pitchDiameter();
    }

    /** With neither a braking torque nor a braking time, the inertia stops as fast as it starts. */
    private void addBraking(boolean inertia) {
        CaseForces braking = null;
        if (load.brakingTorque().isPresent()) {
            double torque = load.brakingTorque().getAsDouble();
            var origin = new ForceOrigin.FromTorque(torque);
            braking = shares.spread("braking", origin, kinematics.speed(), kinematics.forceOfTorque(torque), true);
        }
        if (inertia && (braking == null || load.brakingTime().isPresent())) {
            double time = load.brakingTime().orElse(load.rampTime().orElseThrow());
            // Of two ways to brake, the lighter is dropped only if it is lighter at every pulley.
            CaseForces stopping = withInertia("braking", 0, time, true);
            if (braking == null || covers(stopping, braking)) {
                braking = stopping;
            } else if (!covers(braking, stopping)) {
                cases.add(withInertia("stopping", 0, time, true));
            }
        }
        if (braking != null) {
            cases.add(braking);
        }
    }

    private boolean covers(CaseForces heavier, CaseForces lighter) {
        for (int i = 0; i < input.wheels().size(); i++) {
            if (heavier.rated(i) < lighter.rated(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasDrivenInertia() {
        for (int i = 1; i < layout.wheels().size(); i++) {
            if (layout.wheels().get(i).inertia() > 0) {
                return true;
            }
        }
        return false;
    }

    /** M_B = J·Δω/t_B on every driven shaft. The driver's own inertia is turned by the motor, not by the belt. */
    private CaseForces withInertia(String name, double steady, double time, boolean reversed) {
        List<ForceOrigin.InertiaLoad> shafts = new ArrayList<>();
        for (int i = 1; i < layout.wheels().size(); i++) {
            PlacedWheel wheel = layout.wheels().get(i);
            if (wheel.inertia() > 0) {
                double force = Inertias.reducedMass(wheel) * kinematics.velocity() / time;
                shafts.add(new ForceOrigin.InertiaLoad(i, force * wheel.pitchDiameter() / 2000, force));
            }
        }
        var origin = new ForceOrigin.Inertia(steady, time, List.copyOf(shafts));
        CaseForces forces = shares.spread(name, origin, kinematics.speed(), steady, reversed);
        for (ForceOrigin.InertiaLoad shaft : shafts) {
            forces.add(shaft.wheel(), shaft.force(), shaft.force());
            forces.add(0, shaft.force(), shaft.force());
        }
        return forces;
    }
}
