package org.pitchline.calc.order;

import java.util.Optional;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltWidth;
import org.pitchline.catalog.lookup.CatalogPulley;
import org.pitchline.catalog.lookup.Figure;

/** Which pulleys can be taken from the shelf. */
public final class StockPulleys {
    private StockPulleys() {}

    /** The stock pulley with these teeth, if there is one and it is wide enough for the belt. */
    public static Optional<CatalogPulley> of(ChosenBelt belt, int teeth) {
        return belt.offered().flatMap(width -> of(belt.profile(), width, teeth));
    }

    /** The same for any width on offer. */
    public static Optional<CatalogPulley> of(BeltProfile profile, BeltWidth width, int teeth) {
        double face = width.pulleyFaceWidth().map(Figure::value).orElse(width.width());
        return profile.pulley(teeth)
                .filter(pulley ->
                        pulley.inStock() && face <= pulley.stockWidth().orElse(face));
    }
}
