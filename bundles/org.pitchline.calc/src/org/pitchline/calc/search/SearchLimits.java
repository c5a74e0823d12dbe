package org.pitchline.calc.search;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.order.StockPulleys;
import org.pitchline.calc.sizing.BeltLengths;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.BeltWidth;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.units.Dimension;

/**
 * What a design must keep to, besides carrying its duty. Lengths are in mm.
 *
 * @param ratio the driver's speed over the driven pulley's; a linear drive or conveyor always gets equal pulleys
 * @param ratioTolerance as a share: 0.02 is 2 %
 * @param maxDiameter of either pitch circle
 * @param profiles names; empty for all
 * @param constructions empty for all
 * @param stockOnly whether the belt and both pulleys must be in a stock list
 */
public record SearchLimits(
        double ratio,
        double ratioTolerance,
        double minCenter,
        double maxCenter,
        OptionalDouble maxDiameter,
        OptionalDouble maxWidth,
        Set<String> profiles,
        Set<Construction> constructions,
        boolean stockOnly) {
    public static final double USUAL_TOLERANCE = 0.02;
    /** The largest pulley that is tried. */
    public static final int MOST_TEETH = 150;

    private static final double LONGEST_CENTER = 1e6;

    /** With the usual tolerance, and no other limit. */
    public static SearchLimits of(double ratio, double minCenter, double maxCenter) {
        return new SearchLimits(
                ratio,
                USUAL_TOLERANCE,
                minCenter,
                maxCenter,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Set.of(),
                Set.of(),
                false);
    }

    public SearchLimits withTolerance(double tolerance) {
        return new SearchLimits(
                ratio, tolerance, minCenter, maxCenter, maxDiameter, maxWidth, profiles, constructions, stockOnly);
    }

    public SearchLimits withCenters(double least, double most) {
        return new SearchLimits(
                ratio, ratioTolerance, least, most, maxDiameter, maxWidth, profiles, constructions, stockOnly);
    }

    public SearchLimits withSizes(OptionalDouble diameter, OptionalDouble width) {
        return new SearchLimits(
                ratio, ratioTolerance, minCenter, maxCenter, diameter, width, profiles, constructions, stockOnly);
    }

    public SearchLimits withParts(Set<String> names, Set<Construction> made, boolean stock) {
        return new SearchLimits(
                ratio,
                ratioTolerance,
                minCenter,
                maxCenter,
                maxDiameter,
                maxWidth,
                Set.copyOf(names),
                Set.copyOf(made),
                stock);
    }

    /** Why these limits cannot be searched; empty if they can. */
    Optional<Message> problem() {
        if (!(ratio > 0 && ratio < Double.POSITIVE_INFINITY)) {
            return Optional.of(Message.of("The ratio must be more than 0."));
        }
        if (!(ratioTolerance >= 0 && ratioTolerance <= 0.5)) {
            return Optional.of(Message.of("The ratio's tolerance must lie between 0 and 50 %."));
        }
        if (!(minCenter >= 0 && minCenter <= maxCenter && maxCenter > 0 && maxCenter <= LONGEST_CENTER)) {
            return Optional.of(Message.of(
                    "The centre distance must run from a smaller to a larger length, of at most {}.",
                    Dimension.LENGTH.of(LONGEST_CENTER)));
        }
        return maxDiameter.orElse(1) > 0 && maxWidth.orElse(1) > 0
                ? Optional.empty()
                : Optional.of(Message.of("A largest diameter or width must be more than 0."));
    }

    boolean allows(BeltProfile profile) {
        return profiles.isEmpty()
                || profiles.stream().anyMatch(name -> BeltCatalog.key(name).equals(BeltCatalog.key(profile.name())));
    }

    boolean allows(Construction construction) {
        return constructions.isEmpty() || constructions.contains(construction);
    }

    boolean allows(BeltWidth width) {
        return width.width() <= maxWidth.orElse(Double.MAX_VALUE) + BeltLengths.TYPING_TOLERANCE;
    }

    boolean allowsPulleys(DriveKind kind, BeltProfile profile, int driver, int driven) {
        boolean ratioHolds =
                kind == DriveKind.POWER ? deviation(driver, driven) <= ratioTolerance + 1e-12 : driver == driven;
        return ratioHolds && profile.pitchDiameter(Math.max(driver, driven)) <= maxDiameter.orElse(Double.MAX_VALUE);
    }

    boolean allowsCenter(double center) {
        return center >= minCenter - 1e-7 && center <= maxCenter + 1e-7;
    }

    boolean allowsStock(BeltProfile profile, BeltVariant variant, BeltWidth width, int driver, int driven) {
        return !stockOnly
                || !variant.stockLengths().isEmpty()
                        && StockPulleys.of(profile, width, driver).isPresent()
                        && StockPulleys.of(profile, width, driven).isPresent();
    }

    double deviation(int driver, int driven) {
        return Math.abs(driven / (driver * ratio) - 1);
    }
}
