package org.pitchline.calc.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.catalog.lookup.Figure;

/**
 * The pre-tension of one belt, and the tensions and shaft loads that follow from it.
 *
 * @param force F_V
 * @param factor 0.5 or 1: the least F_V as a share of F_max
 * @param required the least F_V
 * @param elongation in mm/m; empty if F_zul is unknown
 * @param vibratingMass in kg/m, with welded profiles; empty if the belt's mass is unknown
 * @param spans the free lengths that can be plucked; a carriage cuts its span in two
 * @param cases the tensions in each load case, in the order of {@link Loads#cases()}
 * @param mirrored true for a level carriage, whose return stroke mirrors those cases and is not among them
 * @param carriedWeight what a counterweight and its equal on the carriage add to one belt's tension
 * @param highestTension of any span in any case
 * @param highestCase the name of that case
 * @param tautForce the least F_V that leaves no span slack in any case
 * @param shafts one for each wheel
 */
public record Pretension(
        double force,
        double factor,
        double required,
        OptionalDouble elongation,
        Optional<Figure> vibratingMass,
        List<FreeSpan> spans,
        List<CaseTensions> cases,
        boolean mirrored,
        double carriedWeight,
        double highestTension,
        String highestCase,
        double tautForce,
        List<ShaftLoad> shafts) {

    /** T = 4·m·l²·f²: the tension that a frequency measured on a span shows. Empty if the mass is unknown. */
    public OptionalDouble tensionAt(FreeSpan span, double frequency) {
        if (vibratingMass.isEmpty()) {
            return OptionalDouble.empty();
        }
        double metres = span.length() / 1000;
        return OptionalDouble.of(4 * vibratingMass.get().value() * metres * metres * frequency * frequency);
    }

    /** In the first load case. */
    public double runningTensionIn(FreeSpan span) {
        return span.tensionIn(cases.get(0));
    }

    /** In any case, and on either stroke. */
    public double highestTensionIn(FreeSpan span) {
        return mirrored
                ? highestTension
                : cases.stream().mapToDouble(span::tensionIn).max().orElseThrow();
    }
}
