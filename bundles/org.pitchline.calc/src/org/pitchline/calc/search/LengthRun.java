package org.pitchline.calc.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitchline.calc.geometry.TwoPulleys;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.sizing.BeltLengths;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.StockLength;
import org.pitchline.model.drive.Construction;

/**
 * The lengths on offer for one pair of pulleys, by index from short to long.
 *
 * @param stock the lengths in stock; if there are none, length i is i × {@code step}
 */
record LengthRun(double[] stock, double step, double driverRadius, double drivenRadius) {
    /** The lengths of a belt, before the pulleys are known; empty if welded profiles allow none. */
    static Optional<LengthRun> of(DriveInput duty, BeltProfile profile, BeltVariant variant) {
        double step = profile.pitch();
        if (duty.weldedProfiles().isPresent() && variant.construction() != Construction.OPEN) {
            List<Double> shortest =
                    BeltLengths.aroundProfiled(step, duty.weldedProfiles().get().pitch(), 0);
            if (shortest.isEmpty()) {
                return Optional.empty();
            }
            step = shortest.get(0);
        }
        double[] stock = variant.stockLengths().stream()
                .filter(each -> each.doubleSided() || !duty.belt().doubleSided())
                .mapToDouble(StockLength::length)
                .toArray();
        return stock.length == 0 && !variant.stockLengths().isEmpty()
                ? Optional.empty()
                : Optional.of(new LengthRun(stock, step, 0, 0));
    }

    LengthRun on(BeltProfile profile, int driverTeeth, int drivenTeeth) {
        return new LengthRun(
                stock, step, profile.pitchDiameter(driverTeeth) / 2, profile.pitchDiameter(drivenTeeth) / 2);
    }

    double length(int index) {
        return stock.length > 0 ? stock[index] : BeltLengths.of(index, step);
    }

    double center(int index) {
        return TwoPulleys.centerDistance(driverRadius, drivenRadius, length(index));
    }

    /** The index of the first length that is at least this one; it may lie past the end. */
    int from(double length) {
        if (stock.length == 0) {
            return (int) Math.ceil(length / step - 1e-9);
        }
        int found = Arrays.binarySearch(stock, length - 1e-7);
        return found >= 0 ? found : -found - 1;
    }

    /** The index of the last length that is at most this one; −1 if there is none. */
    int upTo(double length) {
        return stock.length == 0 ? (int) Math.floor(length / step + 1e-9) : from(length + 2e-7) - 1;
    }
}
