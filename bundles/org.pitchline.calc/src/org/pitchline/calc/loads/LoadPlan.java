package org.pitchline.calc.loads;

import java.util.List;
import java.util.Optional;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.Entry;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.Slope;
import org.pitchline.catalog.lookup.Figure;
import org.pitchline.model.drive.DriveKind;

/**
 * A drive's load states with their forces, before any factor or rating is applied.
 *
 * @param states the load cases, the running one first
 * @param hanging the drive at rest; empty unless weights then hang on the belt
 * @param steadyForce the largest F_U at constant speed
 * @param slipping the variant in which the mass pulls hardest down its slope; empty if friction holds it
 * @param uncounted the loads that were entered, and that the planner had no use for
 */
public record LoadPlan(
        Kinematics kinematics,
        Slope slope,
        Sources sources,
        Cycle cycle,
        List<StateForces> states,
        Optional<StateForces> hanging,
        double steadyForce,
        Optional<Forces> slipping,
        List<Entry> uncounted) {
    /** @param massPerLength of one belt, in kg/m */
    public static LoadPlan of(
            DriveInput input, Layout layout, Kinematics kinematics, double massPerLength, double beltLength) {
        return new Planner(input, layout, kinematics, Masses.of(input, layout, massPerLength, beltLength)).plan();
    }

    /** Works the plan out again for a design that has loads. */
    public static LoadPlan of(Design design) {
        ChosenBelt belt = design.belt().orElseThrow();
        return of(
                design.input(),
                design.layout().orElseThrow(),
                Kinematics.of(design.input(), belt.profile().pitch()),
                belt.massPerLength().map(Figure::value).orElse(0.0),
                belt.length().orElse(0));
    }

    /** The force in N that keeps the mass from running down its slope. */
    public double holdingForce() {
        return slipping.isPresent() ? -slipping.get().driver() : 0;
    }

    /** The pulleys that give or take power, the driver included. */
    public int loadedPulleys() {
        return sources.shares().loadedPulleys();
    }

    /**
     * The largest force that stretches the belt between the driver and the load. A counterweight on the belt relieves
     * the driver, but not the belt at the carriage: when the carriage is farthest from the driver, the counterweight is
     * next to the driver, and the return wheel pulls next to the carriage.
     */
    public double stretchingForce(DriveInput input) {
        boolean onBelt = input.kind() == DriveKind.LINEAR && input.motion().counterweight() > 0;
        double most = 0;
        for (StateForces state : states) {
            for (Forces each : state.variants()) {
                most = Math.max(most, Math.abs(each.driver()));
                if (onBelt) {
                    most = Math.max(most, Math.abs(each.at(Station.LOAD, 0)));
                    most = Math.max(most, Math.abs(each.driver() - each.at(Station.COUNTERWEIGHT, 0)));
                }
            }
        }
        return most;
    }
}
