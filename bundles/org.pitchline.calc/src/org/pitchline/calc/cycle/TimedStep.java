package org.pitchline.calc.cycle;

import java.util.List;
import java.util.Optional;
import org.pitchline.calc.input.StepInput;

/**
 * A step of the cycle, as a sequence of timed segments.
 *
 * @param entered empty for a step of the cycle that follows from the entered move
 * @param direction 1 forwards and at rest, −1 on the way back
 */
public record TimedStep(Optional<StepInput> entered, int direction, List<Segment> segments) {
    /** In s. */
    public double duration() {
        double sum = 0;
        for (Segment each : segments) {
            sum += each.duration();
        }
        return sum;
    }

    /** In m/s. */
    public double topVelocity() {
        double top = 0;
        for (Segment each : segments) {
            top = Math.max(top, Math.max(each.velocity(), each.velocityAt(1)));
        }
        return top;
    }
}
