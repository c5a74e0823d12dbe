package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.StepInput;

/**
 * The speed and the steady load of a step in which a power drive turns. The drive may have to start or brake there.
 *
 * @param force F_U in N
 */
record StepLoad(StepInput step, double speed, double force) {
    private static final int MOST_BRAKED = 4;

    /** Empty for an axis or a conveyor, whose steps have no speed. */
    static List<StepLoad> of(DriveInput input, Kinematics kinematics) {
        List<StepLoad> loads = new ArrayList<>();
        for (StepInput step : input.steps()) {
            double speed = step.duty().speed().orElse(0);
            if (speed > 0) {
                loads.add(new StepLoad(step, speed, kinematics.force(step.duty(), speed)));
            }
        }
        return loads;
    }

    boolean exceeds(double otherSpeed, double otherForce) {
        return speed > otherSpeed || force > otherForce;
    }

    /**
     * The loaded steps that no other matches in both speed and load. If they are many, neighbours are joined: the
     * heaviest of them stands for all, at the speed of the fastest.
     */
    static List<StepLoad> hardest(List<StepLoad> loads) {
        List<StepLoad> sorted = new ArrayList<>(loads);
        sorted.sort(Comparator.comparingDouble(StepLoad::speed)
                .thenComparingDouble(StepLoad::force)
                .reversed());
        List<StepLoad> hardest = new ArrayList<>();
        double most = 0;
        for (StepLoad each : sorted) {
            if (each.force > most) {
                most = each.force;
                hardest.add(each);
            }
        }
        int group = (hardest.size() + MOST_BRAKED - 1) / MOST_BRAKED;
        List<StepLoad> joined = new ArrayList<>();
        for (int i = 0; i < hardest.size(); i += group) {
            StepLoad heaviest = hardest.get(Math.min(i + group, hardest.size()) - 1);
            joined.add(new StepLoad(heaviest.step, hardest.get(i).speed, heaviest.force));
        }
        return joined;
    }
}
