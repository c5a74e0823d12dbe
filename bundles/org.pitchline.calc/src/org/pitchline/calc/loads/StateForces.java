package org.pitchline.calc.loads;

import java.util.List;
import org.pitchline.calc.findings.Limits;
import org.pitchline.calc.result.State;

/** A state with the forces of each of its variants, of which it has at least one. */
public record StateForces(State state, List<Forces> variants) {
    /** The variant with the largest force at the driver. The first wins a tie. */
    public Forces heaviest() {
        Forces heaviest = variants.get(0);
        for (Forces each : variants) {
            heaviest = Limits.isAtMost(Math.abs(each.driver()), Math.abs(heaviest.driver())) ? heaviest : each;
        }
        return heaviest;
    }
}
