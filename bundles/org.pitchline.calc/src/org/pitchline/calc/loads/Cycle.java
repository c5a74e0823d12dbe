package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.calc.cycle.Segment;
import org.pitchline.calc.cycle.TimedStep;
import org.pitchline.calc.cycle.Timeline;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.result.LinearAxis;

/** The sequence of steps that the drive repeats. It is worked out only when it is asked for. */
public final class Cycle {
    private final DriveInput input;
    private final Kinematics kinematics;
    private final CyclePlanner planner;

    Cycle(DriveInput input, Kinematics kinematics, CyclePlanner planner) {
        this.input = input;
        this.kinematics = kinematics;
        this.planner = planner;
    }

    /**
     * The steps in their order; empty for a drive that runs continuously.
     *
     * @param stroke of a carriage or an indexing conveyor, in mm; otherwise 0
     */
    public List<TimedStep> steps(double stroke) {
        if (!input.steps().isEmpty()) {
            return Timeline.ofSteps(input, kinematics.travelPerTurn(), kinematics.velocity(), kinematics.ramps());
        }
        return repeats(input, kinematics, stroke)
                ? Timeline.ofStroke(input, stroke, kinematics.velocity(), kinematics.ramps())
                : List.of();
    }

    /**
     * The forces over the cycle, once for each scenario: each combination of the {@link Unknowns}. Continuous running
     * counts as a cycle of one steady second.
     */
    public List<List<TimedForces>> scenarios(double stroke) {
        List<TimedStep> steps = steps(stroke);
        if (!steps.isEmpty()) {
            return planner.scenarios(steps);
        }
        List<List<TimedForces>> scenarios = new ArrayList<>();
        for (int direction : input.hasCarriage() ? List.of(1, -1) : List.of(1)) {
            // A drive that is loaded at 0 rpm must not count as being at rest, so it gets the least velocity above 0.
            var steady = Segment.steady(1, Math.max(Double.MIN_NORMAL, kinematics.velocity()));
            scenarios.addAll(planner.scenarios(List.of(new TimedStep(Optional.empty(), direction, List.of(steady)))));
        }
        return scenarios;
    }

    /** Whether the drive has a cycle, and does not just run continuously. */
    public static boolean repeats(DriveInput input, Kinematics kinematics, double stroke) {
        return !input.steps().isEmpty() || stroke > 0 && kinematics.velocity() > 0;
    }

    /** The stroke that {@link #steps} takes for a design. */
    public static double strokeOf(DriveInput input, Optional<LinearAxis> axis) {
        return input.motion().stroke().orElse(axis.map(LinearAxis::stroke).orElse(0.0));
    }
}
