package org.pitchline.catalog.lookup;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The pulleys of a profile. Sizes are in mm.
 *
 * @param sizes those whose dimensions are known, by rising number of teeth
 * @param stock what the trade stocks, by rising width
 * @param flangeRise how far a flange stands over the outside radius
 * @param flangedUpToTeeth a stock pulley with more teeth has no flanges
 * @param boreShare the largest bore over the outside diameter
 */
public record PulleyRange(
        List<CatalogPulley> sizes,
        List<Stock> stock,
        Optional<Figure> flangeRise,
        Optional<Figure> flangedUpToTeeth,
        Optional<Figure> boreShare,
        List<PulleyGroove> grooves) {
    static final PulleyRange NONE =
            new PulleyRange(List.of(), List.of(), Optional.empty(), Optional.empty(), Optional.empty(), List.of());

    /** The stock pulleys for one width of belt, by rising number of teeth. */
    public record Stock(double beltWidth, Optional<Figure> faceWidth, List<Integer> teeth, String source) {
        boolean takes(double width) {
            return width <= beltWidth + UsableEntries.TYPING_TOLERANCE;
        }
    }

    public boolean isKnown() {
        return !sizes.isEmpty() || !stock.isEmpty();
    }

    /** Whether a stock pulley with these teeth comes with flanges, as far as is known. */
    public boolean isFlanged(int teeth) {
        return flangedUpToTeeth.isEmpty() || teeth <= flangedUpToTeeth.get().value();
    }

    /** Empty if it is not known for this number of teeth. */
    public Optional<PulleyGroove> groove(int teeth) {
        for (PulleyGroove groove : grooves) {
            if (groove.covers(teeth)) {
                return Optional.of(groove);
            }
        }
        return Optional.empty();
    }

    /** Every number of teeth that is in either list, rising. */
    public List<Integer> toothCounts() {
        var known = new BitSet();
        sizes.forEach(each -> known.set(each.teeth()));
        stock.forEach(each -> each.teeth().forEach(known::set));
        return known.stream().boxed().toList();
    }

    /** The narrowest stock pulleys that have this number of teeth and take a belt of this width. */
    public Optional<Stock> stockFor(int teeth, double beltWidth) {
        for (Stock each : stock) {
            if (each.takes(beltWidth) && Collections.binarySearch(each.teeth(), teeth) >= 0) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }
}
