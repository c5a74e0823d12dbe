package org.pitchline.catalog.lookup;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.UnitSystem;

/**
 * What a table of power or torque is multiplied by.
 *
 * @param byWidth by the belt's width in mm
 * @param byMesh by the teeth in mesh, where the maker gives its own
 */
public record RatingFactors(
        NavigableMap<Double, Double> byWidth, List<LengthBand> byLength, NavigableMap<Integer, Double> byMesh) {
    /** The source of the mesh factors that the table's maker does not give. */
    public static final String USUAL = "the method's usual figure";

    private static final NavigableMap<Integer, Double> USUAL_MESH =
            new TreeMap<>(Map.of(0, 0.0, 2, 0.2, 3, 0.4, 4, 0.6, 5, 0.8, 6, 1.0));

    /** The factor of the lengths from one to another, in mm. An open end is 0, or infinite. */
    public record LengthBand(double from, double to, double factor) {
        /** "441 mm to 550 mm", "up to 440 mm". */
        public String lengths(UnitSystem units) {
            String start = units.format(Dimension.LENGTH.of(from));
            if (Double.isInfinite(to)) {
                return from == 0 ? "any length" : "from " + start;
            }
            return from == to ? start : (from == 0 ? "up" : start) + " to " + units.format(Dimension.LENGTH.of(to));
        }
    }

    public RatingFactors {
        byWidth = Collections.unmodifiableNavigableMap(new TreeMap<>(byWidth));
        byLength = byLength.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(LengthBand::from).thenComparingDouble(LengthBand::to))
                .toList();
        byMesh = Collections.unmodifiableNavigableMap(new TreeMap<>(byMesh));
    }

    public boolean isEmpty() {
        return byWidth.isEmpty() && byLength.isEmpty() && byMesh.isEmpty();
    }

    /** Empty for a width that has none: makers give them for their standard widths only. */
    public OptionalDouble ofWidth(double width) {
        Map.Entry<Double, Double> listed = byWidth.floorEntry(width + UsableEntries.TYPING_TOLERANCE);
        return listed != null && UsableEntries.same(listed.getKey(), width)
                ? OptionalDouble.of(listed.getValue())
                : OptionalDouble.empty();
    }

    /** A length's factor. Where two bands meet or leave a gap, it is the lower of theirs. Empty outside all bands. */
    public OptionalDouble ofLength(double length) {
        double within = Double.POSITIVE_INFINITY;
        LengthBand below = null;
        LengthBand above = null;
        for (LengthBand band : byLength) {
            if (band.to() < length) {
                below = band;
            } else if (band.from() <= length) {
                within = Math.min(within, band.factor());
            } else if (above == null) {
                above = band;
            }
        }
        if (Double.isFinite(within)) {
            return OptionalDouble.of(within);
        }
        return below == null || above == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(below.factor(), above.factor()));
    }

    /** The highest factor of any length in a range; 0 if none has one. */
    public double highestOfLengths(double shortest, double longest) {
        double highest =
                Math.max(ofLength(shortest).orElse(0), ofLength(longest).orElse(0));
        for (LengthBand band : byLength) {
            if (band.from() <= longest && band.to() >= shortest) {
                highest = Math.max(highest, band.factor());
            }
        }
        return highest;
    }

    /**
     * The maker's factor for so many teeth in mesh. Where it gives none, its factor for fewer teeth or the usual one
     * stands in, but never more than its factor for more teeth.
     */
    public double ofMesh(int teeth) {
        double usual = USUAL_MESH.floorEntry(teeth).getValue();
        Map.Entry<Integer, Double> fewer = byMesh.floorEntry(teeth);
        Map.Entry<Integer, Double> more = byMesh.ceilingEntry(teeth);
        if (more == null) {
            return fewer == null ? usual : Math.max(usual, fewer.getValue());
        }
        return Math.min(fewer == null ? usual : fewer.getValue(), more.getValue());
    }
}
