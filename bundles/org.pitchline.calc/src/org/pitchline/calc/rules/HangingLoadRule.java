package org.pitchline.calc.rules;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.changes.Attempt;
import org.pitchline.calc.changes.Attempts;
import org.pitchline.calc.explain.Term;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Severity;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.loads.Forces;
import org.pitchline.calc.loads.Kinematics;
import org.pitchline.calc.loads.LoadPlan;
import org.pitchline.calc.loads.StateForces;
import org.pitchline.calc.loads.Station;
import org.pitchline.calc.loads.Variant;
import org.pitchline.calc.physics.Conversions;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Move;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;

/** A load that runs away down its slope needs a brake that holds it, and more than the belt to keep it up. */
final class HangingLoadRule extends Rule {
    private static final Place BRAKE = Place.of(Place.Part.LOAD, Literals.LOAD__BRAKING_TORQUE);
    private static final Place INCLINE = Place.of(Place.Part.MOTION, Literals.MOTION__INCLINE);

    HangingLoadRule() {
        super("hanging-load", "Brake", Scope.DUTY, Term.HOLDING_TORQUE);
    }

    @Override
    public List<List<Attempt>> remedies(Finding finding, Attempts attempts) {
        return List.of(
                attempts.wheels().roundedUp(finding, "Brake with {}"),
                attempts.motor().holdingBrake());
    }

    @Override
    public void check(Design design, Findings findings) {
        OptionalDouble brake = design.input().load().brakingTorque();
        torqueOfPossibleWeight(design)
                .filter(torque -> torque.value() > brake.orElse(0))
                .ifPresent(torque -> findings.notChecked(
                        Place.of(Place.Part.MOTION, Literals.MOTION__MASS),
                        "If the entered load is a weight, holding it takes {}. Only masses are counted for that: enter it as a mass to have the brake checked.",
                        torque));
        if (design.move().isEmpty()) {
            return;
        }
        Move move = design.move().get();
        Quantity holding = Dimension.TORQUE.of(move.holdingTorque());
        double slope = slope(design);
        // With a holding brake declared, the rest is a reminder.
        Severity severity = design.input().motor().holdingBrake() ? Severity.INFO : Severity.WARNING;
        if (design.input().hasCarriage() && Math.tan(slope) > move.friction().least()) {
            findings.add(
                    severity,
                    INCLINE,
                    Message.of(
                            "The load hangs on the belt. It needs a brake that holds {} at the driver when the power is off, clamps that their maker rates for the highest span tension, and a fall arrest in case the belt fails.",
                            holding));
        } else if (move.holdingTorque() > 0) {
            findings.add(
                    severity,
                    INCLINE,
                    Message.of(
                            "Friction alone does not hold the load on this slope. It needs a brake that holds {} at the driver when the power is off.",
                            holding));
        }
        checkRope(design, findings);
        adviseOfEmptyRun(design, slope, findings);
        if (brake.isPresent() && move.holdingTorque() > 0) {
            Quantity braking = Dimension.TORQUE.of(brake.getAsDouble());
            var check = new Comparison(findings);
            check.atLeast(
                    braking,
                    holding,
                    Message.plain(""),
                    BRAKE,
                    () -> Message.of(
                            "The braking torque of {} cannot hold the load, which pulls with {}.", braking, holding));
            check.conclude();
        }
    }

    /** A lighter carriage is usually the easier case, but a counterweight can make it the harder one. */
    private static void adviseOfEmptyRun(Design design, double slope, Findings findings) {
        DriveInput input = design.input();
        if (input.hasCarriage()
                && slope > 0
                && input.motion().counterweight() > 0
                && input.steps().isEmpty()) {
            findings.info(
                    Place.of(Place.Part.MOTION, Literals.MOTION__COUNTERWEIGHT),
                    "The counterweight is only checked against {}. An empty carriage may be further out of balance. To check both, enter the empty mass, and the payload in the steps of a cycle.",
                    Dimension.MASS.of(input.motion().mass().orElse(0)));
        }
    }

    /**
     * The driver's torque that would hold an entered load on a steep slope, if that is more than the masses take. Only a
     * mass is known to hang, but the load may be a weight too.
     */
    static Optional<Quantity> torqueOfPossibleWeight(Design design) {
        DriveInput input = design.input();
        double friction = design.move().map(move -> move.friction().least()).orElse(0.0);
        if (input.kind() == DriveKind.POWER || design.loads().isEmpty() || Math.tan(slope(design)) <= friction) {
            return Optional.empty();
        }
        Kinematics kinematics =
                Kinematics.of(input, design.profile().orElseThrow().pitch());
        double torque = Conversions.torque(
                kinematics.force(input.load().running(), kinematics.speed()),
                design.wheels().get(0).pitchDiameter());
        return torque > design.move().map(Move::holdingTorque).orElse(0.0)
                ? Optional.of(Dimension.TORQUE.of(torque))
                : Optional.empty();
    }

    /** In radians. */
    private static double slope(Design design) {
        return Math.toRadians(Math.abs(design.loads().orElseThrow().slope().steepest()));
    }

    /** An omega drive's counterweight hangs on a rope, which can only pull. */
    private static void checkRope(Design design, Findings findings) {
        if (design.input().kind() != DriveKind.OMEGA || design.input().motion().counterweight() == 0) {
            return;
        }
        for (StateForces state : LoadPlan.of(design).states()) {
            if (state.variants().stream().anyMatch(HangingLoadRule::pushesRope)) {
                findings.warning(
                        Place.of(Place.Part.MOTION, Literals.MOTION__COUNTERWEIGHT),
                        "In the case “{}” the counterweight cannot fall fast enough to follow, so its rope goes slack and then snatches. That shock is not calculated: use gentler ramps.",
                        state.state().name());
                return;
            }
        }
    }

    /** Whether the counterweight's rope would have to push. A taut rope always pulls the carriage upwards. */
    private static boolean pushesRope(Forces forces) {
        Variant variant = forces.variant();
        int upwards = variant.conditions().incline() < 0 ? -variant.direction() : variant.direction();
        return upwards * forces.at(Station.COUNTERWEIGHT, 0) > 1e-9;
    }
}
