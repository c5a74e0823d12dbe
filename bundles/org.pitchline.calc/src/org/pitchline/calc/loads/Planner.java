package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.pitchline.calc.axis.CarryingRun;
import org.pitchline.calc.cycle.Timeline;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.Entry;
import org.pitchline.calc.input.LoadCaseInput;
import org.pitchline.calc.input.LoadInput;
import org.pitchline.calc.input.MotionInput;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.Slope;
import org.pitchline.calc.result.State;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.DrivePackage.Literals;

/**
 * Reads a drive's loads and lists its states. It marks each input that it counts, so that any other can be reported as
 * not counted.
 */
final class Planner {
    private final DriveInput input;
    private final LoadInput load;
    private final MotionInput motion;
    private final Kinematics kinematics;
    private final Slope slope;
    private final Sources sources;
    private final Unknowns unknowns;
    private final List<Variant> underGivenLoad;
    private final boolean hasMass;
    private final double enteredForce;
    private final List<StepLoad> stepLoads;
    private final List<StateForces> states = new ArrayList<>();
    private final List<Entry> uncounted = new ArrayList<>();

    Planner(DriveInput input, Layout layout, Kinematics kinematics, Masses masses) {
        this.input = input;
        this.kinematics = kinematics;
        load = input.load();
        motion = input.motion();
        slope = CarryingRun.slope(input, layout);
        sources = new Sources(input, layout, PowerShares.of(input, kinematics), masses);
        unknowns = new Unknowns(input, slope, sources.shares());
        underGivenLoad = unknowns.underGivenLoad();
        hasMass = motion.mass().isPresent();
        stepLoads = StepLoad.of(input, kinematics);
        enteredForce = load.running().loadsGiven() > 0 || hasMass
                ? kinematics.force(load.running(), kinematics.speed())
                : kinematics.forceOfPower(PowerShares.takenOff(input), kinematics.speed());
        for (Entry entry : input.entries()) {
            if (entry.applies()) {
                uncounted.add(entry);
            }
        }
    }

    LoadPlan plan() {
        markCounted(
                Literals.DUTY__SPEED,
                Literals.DUTY__POWER,
                Literals.DUTY__TORQUE,
                Literals.DUTY__FORCE,
                Literals.LOAD__SHOCK);
        countPath();
        if (hasMass) {
            planMove();
        } else {
            add(State.Role.RUNNING, loadedTo(enteredForce));
        }
        double steady = 0;
        for (StateForces each : states) {
            steady = each.state().role().isSteady()
                    ? Math.max(steady, Math.abs(each.heaviest().driver()))
                    : steady;
        }
        var cycle = new CyclePlanner(input, kinematics, sources, unknowns, enteredForce);
        List<StateForces> steps = input.steps().isEmpty()
                ? List.of()
                : cycle.states(
                        Timeline.ofSteps(input, kinematics.travelPerTurn(), kinematics.velocity(), kinematics.ramps()));
        for (StateForces each : steps) {
            for (Forces forces : each.variants()) {
                steady = forces.acceleration() == 0 ? Math.max(steady, Math.abs(forces.driver())) : steady;
            }
        }
        planStartup(steady);
        // With a moving mass, the move's own ramps already include the wheels' inertia.
        boolean ramps = !hasMass && sources.masses().wheels() > 0;
        if (ramps) {
            planAcceleration();
        }
        planBraking(ramps, topSpeed(steps));
        for (LoadCaseInput own : input.loadCases()) {
            double speed = own.duty().speed().orElse(kinematics.speed());
            double force = kinematics.force(own.duty(), speed);
            add(new State(State.Role.OWN, own.index(), own.name(), speed), loadedTo(own.reversed() ? -force : force));
        }
        states.addAll(steps);
        return new LoadPlan(
                kinematics,
                slope,
                sources,
                new Cycle(input, kinematics, cycle),
                states,
                hanging(),
                steady,
                slipping(),
                List.copyOf(uncounted));
    }

    /** A level return stroke mirrors the forward one, so it is only a variant of it. */
    private void planMove() {
        countRamps();
        countMass();
        if (input.hasCarriage() && slope.steepest() != 0) {
            planStroke(0, "", List.of(1));
            planStroke(1, slope.steepest() > 0 ? " down" : " up", List.of(-1));
        } else {
            planStroke(0, "", unknowns.directions());
        }
        if (load.running().loadsGiven() == 0) {
            return;
        }
        add(State.Role.RATED, loadedTo(enteredForce));
        if (kinematics.acceleration() > 0 && enteredForce > 0) {
            add(State.Role.RATED_ACCELERATING, accelerating(enteredForce));
        }
    }

    private void planStroke(int index, String suffix, List<Integer> directions) {
        List<Variant> moving = unknowns.inMotion(directions);
        planPhase(State.Role.RUNNING, index, suffix, moving, 0);
        if (kinematics.acceleration() > 0) {
            planPhase(State.Role.ACCELERATING, index, suffix, moving, kinematics.acceleration());
        }
        if (kinematics.deceleration() > 0) {
            planPhase(State.Role.DECELERATING, index, suffix, moving, -kinematics.deceleration());
        }
    }

    private void planPhase(State.Role role, int index, String suffix, List<Variant> moving, double acceleration) {
        add(
                new State(role, index, suffix.isEmpty() ? role.label() : role.label() + suffix, kinematics.speed()),
                changed(
                        unknowns.withEnteredLoad(moving, acceleration < 0, enteredForce, sources),
                        each -> each.accelerated(acceleration)));
    }

    private void planStartup(double steady) {
        if (!load.hasStartup()) {
            return;
        }
        markCounted(Literals.LOAD__STARTUP_FACTOR, Literals.LOAD__STARTUP_TORQUE, Literals.LOAD__BREAKAWAY_TORQUE);
        double force = Math.max(
                steady * load.startupFactor().orElse(0),
                kinematics.forceOfTorque(load.startupTorque().orElse(0)));
        // With a break-away torque alone, the motor gives no force of its own that the load would have to take.
        boolean stuckOnly = force == 0
                && load.breakawayTorque().isPresent()
                && !drivenShafts().isEmpty();
        List<Variant> variants = stuckOnly ? new ArrayList<>() : loadedTo(force);
        // A motor that is too weak for the heaviest variant still speeds up the lighter ones.
        for (Variant each : force > 0 && hasSeveralTakers() ? starting() : List.<Variant>of()) {
            if (force > sources.sum(each).driver()) {
                variants.add(each.drivenWith(force));
            }
        }
        if (load.breakawayTorque().isPresent()) {
            // While one of several shafts breaks away, the others take no less than their running part.
            double shared = sources.shares().loadedPulleys() > 2 ? Math.max(steady, force) : force;
            List<Variant> stuck = input.kind() == DriveKind.POWER ? loadedTo(shared) : unknowns.breakingAway();
            for (int wheel : drivenShafts()) {
                for (Variant each : stuck) {
                    if (sources.shares().isTriedWith(wheel, each.taker())) {
                        variants.add(each.breakingAway(wheel));
                    }
                }
            }
        }
        add(State.of(State.Role.START_UP, 0), variants);
    }

    private void planAcceleration() {
        countRamps();
        add(State.Role.ACCELERATING, accelerating(enteredForce));
        // A cycle of one speed has no ramp of its own, yet the drive has to reach that speed.
        boolean oneSpeed = stepLoads.size() == input.steps().size()
                && stepLoads.stream()
                        .allMatch(each -> each.speed() == stepLoads.get(0).speed());
        // A lighter load counts too: it leaves more tension on the wheels of the slack side.
        lightestStep()
                .filter(step -> oneSpeed && (step.speed() > kinematics.speed() || step.force() != enteredForce))
                .ifPresent(step -> add(
                        new State(State.Role.ACCELERATING, 1, "acceleration into the cycle", step.speed()),
                        accelerating(step.force())));
    }

    private List<Variant> accelerating(double force) {
        return changed(loadedTo(force), each -> each.accelerated(kinematics.acceleration()));
    }

    private Optional<StepLoad> lightestStep() {
        return stepLoads.stream().min(Comparator.comparingDouble(StepLoad::force));
    }

    /**
     * With neither a braking torque nor a braking time, the drive is taken to stop as fast as it starts.
     *
     * @param topSpeed from which it may have to stop. The teeth carry least there
     */
    private void planBraking(boolean ramps, double topSpeed) {
        markCounted(Literals.LOAD__BRAKING_TORQUE);
        boolean byTorque = load.brakingTorque().isPresent();
        boolean byTime = ramps
                && (!byTorque
                        || load.brakingTime().isPresent()
                        || motion.deceleration().isPresent());
        if (!byTorque && !byTime) {
            return;
        }
        boolean several = hasSeveralTakers();
        List<Variant> unloaded = hasMass ? running() : underGivenLoad;
        List<Variant> braking = byTorque ? loadedTo(brakingForce()) : new ArrayList<>();
        if (byTorque && several) {
            braking.addAll(braked(unloaded, true, false));
        }
        if (byTime && byTorque && several) {
            add(State.of(State.Role.STOPPING, topSpeed), braked(unloaded, false, true));
        } else if (byTime) {
            braking.addAll(braked(unloaded, false, true));
        }
        add(State.of(State.Role.BRAKING, topSpeed), braking);
        if (!several || hasMass) {
            return;
        }
        if (enteredForce > 0) {
            double speed = input.kind() == DriveKind.POWER ? kinematics.speed() : topSpeed;
            add(State.of(State.Role.BRAKING_UNDER_LOAD, speed), braked(running(), byTorque, byTime));
        }
        for (StepLoad each : StepLoad.hardest(stepLoads)) {
            if (each.exceeds(kinematics.speed(), enteredForce)) {
                String name = "braking in " + each.step().name();
                add(
                        new State(State.Role.BRAKING_UNDER_LOAD, each.step().index() + 1, name, each.speed()),
                        braked(loadedTo(each.force()), byTorque, byTime));
            }
        }
    }

    private double topSpeed(List<StateForces> steps) {
        double top = kinematics.speed();
        for (StateForces each : steps) {
            top = Math.max(top, each.state().speed());
        }
        for (LoadCaseInput own : input.loadCases()) {
            top = Math.max(top, own.duty().speed().orElse(0));
        }
        return top;
    }

    private List<Variant> braked(List<Variant> variants, boolean byTorque, boolean byTime) {
        List<Variant> braked = new ArrayList<>();
        if (byTorque) {
            braked.addAll(changed(variants, each -> each.drivenWith(brakingForce())));
        }
        if (byTime) {
            braked.addAll(changed(variants, each -> each.accelerated(-kinematics.deceleration())));
        }
        return braked;
    }

    private double brakingForce() {
        return -kinematics.forceOfTorque(load.brakingTorque().orElse(0));
    }

    /**
     * Whether several parts take the driver's force, so that sharing it by inertia differs from sharing it by power.
     */
    private boolean hasSeveralTakers() {
        boolean onePulley = input.kind() == DriveKind.POWER && input.wheels().size() == 2;
        return hasMass || sources.masses().wheels() > 0 && !onePulley;
    }

    /**
     * The wheels that may break away. In a power drive these are the pulleys that take most power. Otherwise they are
     * all driven pulleys or, if there is none, all idlers.
     */
    private List<Integer> drivenShafts() {
        if (input.kind() == DriveKind.POWER) {
            return sources.shares().mainDriven();
        }
        List<WheelInput> driven = input.wheels().subList(1, input.wheels().size());
        boolean toothed = driven.stream().anyMatch(WheelInput::isPulley);
        return driven.stream()
                .filter(wheel -> toothed ? wheel.isPulley() : !wheel.isClamp())
                .map(WheelInput::index)
                .toList();
    }

    private Optional<StateForces> hanging() {
        if (!hasMass || !input.hasCarriage() || slope.steepest() == 0) {
            return Optional.empty();
        }
        return Optional.of(summed(
                State.of(State.Role.AT_REST, 0),
                underGivenLoad.stream().filter(each -> each.direction() > 0).toList()));
    }

    private Optional<Forces> slipping() {
        return !hasMass || slope.steepest() == 0
                ? Optional.empty()
                : unknowns.slipping().stream()
                        .map(sources::sum)
                        .filter(each -> each.driver() < 0)
                        .min(Comparator.comparingDouble(Forces::driver));
    }

    private List<Variant> running() {
        return hasMass
                ? unknowns.withEnteredLoad(
                        unknowns.withPayloads(unknowns.inMotion(unknowns.directions())), false, enteredForce, sources)
                : loadedTo(enteredForce);
    }

    /** The lighter the load, the more of the motor's start-up torque goes into the inertias. */
    private List<Variant> starting() {
        List<Variant> variants = new ArrayList<>(running());
        lightestStep()
                .filter(step -> step.force() < enteredForce)
                .ifPresent(step -> variants.addAll(loadedTo(step.force())));
        return variants;
    }

    private List<Variant> loadedTo(double force) {
        return changed(underGivenLoad, each -> each.loadedTo(force));
    }

    private static List<Variant> changed(List<Variant> variants, UnaryOperator<Variant> change) {
        List<Variant> changed = new ArrayList<>(variants);
        changed.replaceAll(change);
        return changed;
    }

    private void add(State.Role role, List<Variant> variants) {
        add(State.of(role, kinematics.speed()), variants);
    }

    private void add(State state, List<Variant> variants) {
        states.add(summed(state, variants));
    }

    private StateForces summed(State state, List<Variant> variants) {
        List<Forces> forces = new ArrayList<>(variants.size());
        for (Variant each : variants) {
            forces.add(sources.sum(each));
        }
        return new StateForces(state, forces);
    }

    private void countPath() {
        if (input.kind() != DriveKind.POWER) {
            markCounted(Literals.MOTION__VELOCITY, Literals.MOTION__STROKE);
        }
        if (motion.stroke().isPresent()) {
            markCounted(Literals.MOTION__MOVE_TIME);
        }
        boolean strokes = input.hasCarriage() || input.isIndexing();
        if (strokes && input.steps().isEmpty()) {
            markCounted(Literals.MOTION__DWELL);
        }
        if (strokes
                || input.kind() == DriveKind.CONVEYOR
                        && (!input.steps().isEmpty() || load.rampTime().isPresent())) {
            markCounted(Literals.MOTION__JERK);
        }
        // The motor's own inertia and the steps of a cycle take the ramps too.
        if (input.motor().inertia().isPresent()
                || input.gear().inertia() > 0
                || !input.steps().isEmpty()) {
            countRamps();
        }
        if (input.hasCarriage()) {
            markCounted(Literals.MOTION__CLAMP_TEETH, Literals.MOTION__POSITION);
            if (input.kind() == DriveKind.LINEAR) {
                markCounted(Literals.MOTION__CARRIAGE_LENGTH);
            }
        } else if (input.kind() == DriveKind.CONVEYOR) {
            markCounted(Literals.MOTION__TAIL_DRIVE);
        }
    }

    private void countRamps() {
        markCounted(Literals.LOAD__RAMP_TIME, Literals.LOAD__BRAKING_TIME);
        if (input.kind() != DriveKind.POWER) {
            markCounted(Literals.MOTION__ACCELERATION, Literals.MOTION__DECELERATION);
        }
    }

    private void countMass() {
        markCounted(
                Literals.MOTION__MASS,
                Literals.MOTION__INCLINE,
                Literals.MOTION__PROCESS_FORCE,
                Literals.MOTION__COUNTERWEIGHT,
                Literals.MOTION__ACCUMULATED_MASS);
        if (sources.masses().profiles() > 0) {
            markCounted(Literals.WELDED_PROFILES__MASS);
        }
        if (motion.accumulatedMass() > 0) {
            markCounted(Literals.MOTION__ACCUMULATION_FRICTION);
        }
        if (Math.abs(slope.entered()) < 90 || slope.drawn().isPresent()) {
            markCounted(Literals.MOTION__FRICTION, Literals.MOTION__LEAST_FRICTION);
            if (input.kind() == DriveKind.CONVEYOR && motion.friction().isEmpty()) {
                markCounted(Literals.MOTION__GUIDE);
            }
        }
    }

    private void markCounted(EAttribute... fields) {
        for (EAttribute field : fields) {
            for (int i = uncounted.size() - 1; i >= 0; i--) {
                if (uncounted.get(i).field() == field) {
                    uncounted.remove(i);
                }
            }
        }
    }
}
