package org.pitchline.catalog.lookup;

import java.util.List;
import java.util.Optional;

/**
 * The lengths that are listed for one construction, and the limits on making others, in mm.
 *
 * @param stock those entered one by one, such as a firm's own stores; by rising length
 * @param listed the stock lengths and those in makers' lists; by rising length
 * @param listedOnly true if a length that is not listed, and is shorter than {@code anyTeethFrom}, is not made
 * @param anyTeethFrom the length from which any number of teeth is made to order
 * @param doubleSidedFrom the least length of a double-sided belt
 */
public record LengthRange(
        List<StockLength> stock,
        List<StockLength> listed,
        boolean listedOnly,
        Optional<Figure> anyTeethFrom,
        Optional<Figure> doubleSidedFrom,
        Optional<Figure> doubleSidedMaxWidth) {
    static final LengthRange NONE =
            new LengthRange(List.of(), List.of(), false, Optional.empty(), Optional.empty(), Optional.empty());

    /** The listed belt of a pitch length. */
    public Optional<StockLength> find(double length, boolean doubleSided) {
        for (StockLength each : listed) {
            if (UsableEntries.same(each.length(), length) && (each.doubleSided() || !doubleSided)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    /**
     * Whether this is a list of moulds that does not say which of them also make a double-sided belt. An unlisted
     * length is then never made double-sided.
     */
    public boolean isDoubleSidedUnknown() {
        return listedOnly
                && anyTeethFrom.isEmpty()
                && doubleSidedFrom.isEmpty()
                && !listed.isEmpty()
                && listed.stream().noneMatch(StockLength::doubleSided);
    }

    /** The availability of a length that is not listed. */
    Availability ofOther(double length, boolean doubleSided) {
        if (doubleSided && doubleSidedFrom.isPresent()) {
            return reaches(length, doubleSidedFrom) ? Availability.MADE_TO_ORDER : Availability.NOT_MADE;
        }
        if (reaches(length, anyTeethFrom)) {
            return Availability.MADE_TO_ORDER;
        }
        if (doubleSided && isDoubleSidedUnknown()) {
            return find(length, false).isPresent() ? Availability.UNKNOWN : Availability.NOT_MADE;
        }
        if (anyTeethFrom.isEmpty() && listed.stream().noneMatch(each -> each.doubleSided() || !doubleSided)) {
            return Availability.UNKNOWN;
        }
        return listedOnly ? Availability.NOT_MADE : Availability.ON_REQUEST;
    }

    static boolean reaches(double length, Optional<Figure> limit) {
        return limit.isPresent() && length >= limit.get().value() - UsableEntries.TYPING_TOLERANCE;
    }
}
