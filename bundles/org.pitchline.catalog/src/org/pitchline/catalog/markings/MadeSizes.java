package org.pitchline.catalog.markings;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.StockLength;

/**
 * The widths and lengths of a profile in all its constructions. They decide whether a number in a marking is a width or
 * a length.
 */
record MadeSizes(BeltProfile profile) {
    /** The fewest teeth of a closed belt whose profile has no list of lengths. */
    static final int FEWEST_TEETH = 20;
    /** In mm: 317 is printed for 317.5. */
    private static final double PRINTED_ROUNDING = 0.5;
    /** In mm: 7.94 is coded as 031 and as 032 hundredths of an inch. */
    private static final double WIDTH_ROUNDING = 0.254;

    boolean isWhole(double value) {
        return Math.abs(Math.IEEEremainder(value, profile.pitch())) <= PRINTED_ROUNDING;
    }

    boolean couldBeLength(double value) {
        return isWhole(value)
                && Math.round(value / profile.pitch()) >= listedTeeth().min().orElse(FEWEST_TEETH);
    }

    boolean isOffered(double value) {
        return offered(value, WIDTH_ROUNDING).isPresent();
    }

    OptionalDouble offered(double value, double tolerance) {
        return widths().filter(each -> Math.abs(each - value) <= tolerance).findFirst();
    }

    DoubleStream widths() {
        return profile.variants().stream()
                .flatMap(variant -> variant.madeWidths().stream())
                .mapToDouble(Double::doubleValue);
    }

    IntStream listedTeeth() {
        return profile.variants().stream()
                .flatMap(variant -> variant.listedLengths().stream())
                .mapToInt(StockLength::teeth);
    }
}
