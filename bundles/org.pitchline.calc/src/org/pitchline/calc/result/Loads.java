package org.pitchline.calc.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.input.Entry;

/**
 * A drive's load cases, with their factors applied and rated.
 *
 * @param speed the driver's running speed
 * @param cases at least one; the first is the running load
 * @param maxForce F_max: the largest F_U × shock factor on one belt, without S
 * @param takenOff the power in kW that the wheels' own entries add up to
 * @param uncounted the loads that were entered, and that no state has a use for
 */
public record Loads(
        double speed,
        double beltSpeed,
        List<LoadCaseResult> cases,
        double maxForce,
        double takenOff,
        Slope slope,
        List<Entry> uncounted) {
    private static final int MOST_STEPS_SHOWN = 8;

    /** The case that needs the widest belt; empty unless every case is rated. */
    public Optional<LoadCaseResult> governing() {
        LoadCaseResult worst = cases.get(0);
        for (LoadCaseResult next : cases) {
            if (next.requiredWidth().isEmpty()) {
                return Optional.empty();
            }
            if (next.requiredWidth().getAsDouble() > worst.requiredWidth().getAsDouble()) {
                worst = next;
            }
        }
        return Optional.of(worst);
    }

    /** The width that tooth shear requires; empty unless every case is rated. */
    public OptionalDouble requiredWidth() {
        Optional<LoadCaseResult> governing = governing();
        return governing.isPresent() ? governing.get().requiredWidth() : OptionalDouble.empty();
    }

    /** The case with the largest design force. */
    public LoadCaseResult heaviest() {
        LoadCaseResult worst = cases.get(0);
        for (LoadCaseResult next : cases) {
            if (next.designForce() > worst.designForce()) {
                worst = next;
            }
        }
        return worst;
    }

    /** The cases that tables list: of a long cycle, only the steps that govern. */
    public List<LoadCaseResult> shown() {
        List<LoadCaseResult> steps = cases.stream()
                .filter(each -> each.state().role() == State.Role.CYCLE_STEP)
                .toList();
        if (steps.size() <= MOST_STEPS_SHOWN) {
            return cases;
        }
        LoadCaseResult heaviest = Collections.max(steps, Comparator.comparingDouble(LoadCaseResult::designForce));
        LoadCaseResult widest = Collections.max(
                steps, Comparator.comparingDouble(each -> each.requiredWidth().orElse(Double.POSITIVE_INFINITY)));
        return cases.stream()
                .filter(each -> each.state().role() != State.Role.CYCLE_STEP || each == heaviest || each == widest)
                .toList();
    }
}
