package org.pitchline.ui.catalog.view;

import java.util.stream.Stream;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.report.catalog.ProfileTables;
import org.pitchline.report.document.Block;

/** The tables of a profile, in the order of their tabs. */
enum ProfileTopic {
    WIDTHS(Messages.widths),
    RATINGS(Messages.ratings),
    FACTORS(Messages.factors),
    LIMITS(Messages.limits),
    STOCK_LENGTHS(Messages.stockLengths),
    PULLEYS(Messages.pulleys);

    private final String title;

    ProfileTopic(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    Block.Table table(ProfileTables tables) {
        return switch (this) {
            case WIDTHS -> tables.widths();
            case RATINGS -> tables.ratings();
            case FACTORS -> tables.factors();
            case LIMITS -> tables.limits();
            case STOCK_LENGTHS -> tables.listedLengths();
            case PULLEYS -> tables.pulleys();
        };
    }

    /** The catalogue entry that a row of this table shows. */
    CatalogEntry entry(BeltProfile profile, int row) {
        Stream<BeltVariant> variants = profile.variants().stream();
        return switch (this) {
            case WIDTHS ->
                variants.flatMap(variant -> variant.madeWidths().stream()
                                .map(width -> new CatalogEntry.OfWidth(profile, variant.construction(), width)))
                        .toList()
                        .get(row);
            case STOCK_LENGTHS ->
                variants.flatMap(variant -> variant.listedLengths().stream()
                                .map(length ->
                                        new CatalogEntry.OfLength(profile, variant.construction(), length.length())))
                        .toList()
                        .get(row);
            case PULLEYS ->
                new CatalogEntry.OfPulley(
                        profile, profile.pulleyRange().toothCounts().get(row));
            case RATINGS, FACTORS, LIMITS -> new CatalogEntry.OfProfile(profile);
        };
    }

    String whenEmpty() {
        return switch (this) {
            case STOCK_LENGTHS -> Messages.noStockLengths;
            case PULLEYS -> Messages.noPulleys;
            case RATINGS -> Messages.noRatings;
            case FACTORS -> Messages.noFactors;
            case WIDTHS, LIMITS -> Messages.nothingKnown;
        };
    }
}
