package org.pitchline.catalog.lookup;

import java.util.OptionalDouble;

/** A pulley of the maker's range, in mm. Only a stock pulley has a stock width. */
public record CatalogPulley(
        int teeth,
        boolean inStock,
        OptionalDouble stockWidth,
        OptionalDouble outsideDiameter,
        OptionalDouble flangeDiameter,
        OptionalDouble hubDiameter,
        OptionalDouble stockBore,
        OptionalDouble maxBore,
        OptionalDouble barLength,
        String source) {
    /** Whether it is in stock, and wide enough for a face of this width. */
    boolean isStockFor(double faceWidth) {
        return inStock && faceWidth <= stockWidth.orElse(faceWidth);
    }
}
