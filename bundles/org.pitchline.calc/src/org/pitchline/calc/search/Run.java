package org.pitchline.calc.search;

import java.util.List;
import java.util.Optional;
import org.pitchline.calc.axis.Carriage;
import org.pitchline.calc.geometry.TwoPulleys;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.sizing.BeltType;
import org.pitchline.catalog.lookup.BeltVariant;

/**
 * A pair of pulleys with a run of consecutive lengths.
 *
 * @param first the number of the shortest length
 * @param last the number of the longest
 * @param length the shortest
 * @param centerDistance with the shortest
 * @param driverTeethCounted the most that any of the lengths gives
 */
record Run(
        Teeth teeth,
        int first,
        int last,
        double length,
        double centerDistance,
        int driverTeethCounted,
        int drivenTeethCounted) {
    /** Every length that keeps to the limits, is made, and leaves a carriage its stroke; empty if there is none. */
    static Optional<Run> whole(Offer offer, Teeth teeth) {
        double least = Math.max(offer.minCenter(teeth), centerForStroke(offer, teeth) - Offer.CENTER_NOISE);
        if (least > offer.maxCenter()) {
            return Optional.empty();
        }
        BeltVariant variant = offer.variant();
        double shortest = offer.length(teeth, least);
        double longest = offer.length(teeth, offer.maxCenter());
        if (variant.minLength().isPresent()) {
            shortest = Math.max(shortest, variant.minLength().get().value() - Offer.CENTER_NOISE);
        }
        if (variant.maxLength().isPresent()) {
            longest = Math.min(longest, variant.maxLength().get().value() + Offer.CENTER_NOISE);
        }
        int first = offer.lengths().countBelow(shortest);
        int last = offer.lengths().countBelow(longest) - 1;
        return first > last ? Optional.empty() : Optional.of(of(offer, teeth, first, last));
    }

    boolean isSingle() {
        return first == last;
    }

    List<Run> halves(Offer offer) {
        int middle = (first + last) >>> 1;
        return List.of(of(offer, teeth, first, middle), of(offer, teeth, middle + 1, last));
    }

    /** The wrap on the smaller pulley grows with the length, and that on the larger one shrinks. */
    private static Run of(Offer offer, Teeth teeth, int first, int last) {
        double length = offer.lengths().at(first);
        double nearest = offer.centerDistance(teeth, length);
        double small = offer.radius(teeth.fewer());
        double large = offer.radius(teeth.more());
        int cap = (int) offer.variant().teethInMeshCap().value();
        double wrap = TwoPulleys.smallerWrap(small, large, nearest);
        int onLarger = BeltType.teethCounted(teeth.more() * (360 - wrap) / 360, cap);
        int onSmaller = BeltType.teethCounted(teeth.fewer() * wrap / 360, cap);
        if (onSmaller < cap && last > first) {
            double farthest = offer.centerDistance(teeth, offer.lengths().at(last));
            onSmaller =
                    BeltType.teethCounted(teeth.fewer() * TwoPulleys.smallerWrap(small, large, farthest) / 360, cap);
        }
        return teeth.driver() <= teeth.driven()
                ? new Run(teeth, first, last, length, nearest, onSmaller, onLarger)
                : new Run(teeth, first, last, length, nearest, onLarger, onSmaller);
    }

    /** The carriage and its stroke must fit on one span. */
    private static double centerForStroke(Offer offer, Teeth teeth) {
        DriveInput duty = offer.duty();
        if (!duty.hasCarriage()) {
            return 0;
        }
        double stroke = Math.max(
                duty.motion().stroke().orElse(0), duty.motion().position().orElse(0));
        double span = stroke + Carriage.length(duty, offer.profile().pitch());
        return Math.hypot(span, offer.radius(teeth.driver()) - offer.radius(teeth.driven()));
    }
}
