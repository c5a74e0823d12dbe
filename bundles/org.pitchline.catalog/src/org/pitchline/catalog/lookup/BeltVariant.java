package org.pitchline.catalog.lookup;

import java.util.List;
import java.util.Optional;
import org.pitchline.model.drive.Construction;

/**
 * A profile in one construction.
 *
 * @param tradeName the name in the order code, such as BRECOFLEX or Breco V; may be empty
 * @param tradeNameFirst true if it opens the order code, false if it ends it
 * @param teethInMeshCap the most teeth in mesh that count
 * @param strain the elongation at the allowable tension, in mm/m
 * @param minLength in mm
 * @param maxLength in mm
 * @param rollLength the standard roll in mm
 * @param maxSpeed in rpm
 * @param widths at least one, by rising width
 * @param stockLengths by rising length; empty if none are known
 */
public record BeltVariant(
        Construction construction,
        String tradeName,
        boolean tradeNameFirst,
        Figure teethInMeshCap,
        Figure strain,
        Optional<Figure> minLength,
        Optional<Figure> maxLength,
        Optional<Figure> rollLength,
        Optional<Figure> maxSpeed,
        List<BeltWidth> widths,
        List<StockLength> stockLengths) {
    private static final String METHOD = "the method's usual figure (B204)";

    /** The cap on teeth in mesh of a belt whose catalogue gives none. */
    public static Figure usualTeethInMeshCap(Construction construction) {
        return new Figure(construction == Construction.JOINED ? 6 : 12, Basis.ESTIMATE, METHOD);
    }

    static Figure usualStrain(Construction construction) {
        return new Figure(construction == Construction.JOINED ? 2 : 4, Basis.ESTIMATE, METHOD);
    }
}
