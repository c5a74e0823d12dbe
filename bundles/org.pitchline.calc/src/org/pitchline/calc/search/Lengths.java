package org.pitchline.calc.search;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.WeldedInput;
import org.pitchline.calc.sizing.BeltLengths;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.model.drive.Construction;

/** The lengths in which one belt is on offer, numbered from the shortest. */
sealed interface Lengths {
    double at(int index);

    /** How many are shorter than a length, which is the number of the first that is not. */
    int countBelow(double length);

    /** The stock list if there is one, or else every whole number of teeth; welded profiles must divide them. */
    static Lengths of(DriveInput duty, BeltProfile profile, BeltVariant variant) {
        boolean open = variant.construction() == Construction.OPEN;
        Optional<WeldedInput> welded = duty.weldedProfiles().filter(profiles -> !open);
        if (!open && !variant.stockLengths().isEmpty()) {
            return new Listed(variant.stockLengths().stream()
                    .filter(stock -> stock.doubleSided() || !duty.belt().doubleSided())
                    .map(stock -> BeltLengths.of(stock.teeth(), profile.pitch()))
                    .filter(length -> welded.isEmpty()
                            || BeltLengths.wholePitches(length, welded.get().pitch())
                                    .isPresent())
                    .toList());
        }
        if (welded.isEmpty()) {
            return new Multiples(profile.pitch());
        }
        List<Double> shortest =
                BeltLengths.aroundProfiled(profile.pitch(), welded.get().pitch(), 0);
        return shortest.isEmpty() ? new Listed(List.of()) : new Multiples(shortest.get(0));
    }

    /** Once, twice, three times a step, and so on. */
    record Multiples(double step) implements Lengths {
        @Override
        public double at(int index) {
            return BeltLengths.of(index + 1, step);
        }

        @Override
        public int countBelow(double length) {
            return Math.max(0, (int) Math.ceil(length / step) - 1);
        }
    }

    /** A rising list. */
    record Listed(List<Double> lengths) implements Lengths {
        @Override
        public double at(int index) {
            return lengths.get(index);
        }

        @Override
        public int countBelow(double length) {
            int found = Collections.binarySearch(lengths, length);
            return found >= 0 ? found : -found - 1;
        }
    }
}
