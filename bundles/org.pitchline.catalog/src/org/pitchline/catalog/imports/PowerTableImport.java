package org.pitchline.catalog.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.catalog.lookup.PowerRating;
import org.pitchline.catalog.lookup.RatingFactors;
import org.pitchline.model.catalog.CatalogFactory;
import org.pitchline.model.catalog.LengthFactor;
import org.pitchline.model.catalog.MeshFactor;
import org.pitchline.model.catalog.PowerCell;
import org.pitchline.model.catalog.PowerTable;
import org.pitchline.model.catalog.Profile;
import org.pitchline.model.catalog.RatingFactor;
import org.pitchline.model.catalog.WidthFactor;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.StoredValues;
import org.pitchline.model.units.UnitSystem;

/**
 * Puts ratings and factors into a table of power or torque.
 *
 * @param replace whether factors that the table already has may be changed
 */
record PowerTableImport(PowerTable table, boolean replace) {
    private static final CatalogFactory FACTORY = CatalogFactory.eINSTANCE;

    /**
     * Replaces the ratings and keeps the factors. The width factors are dropped if the new table is for another width.
     */
    void setRatings(DataSheet sheet, List<DataSheet> all) throws ImportException {
        DataSheet.Grid grid = sheet.grid().orElseThrow();
        double width = grid.width().isPresent() ? grid.width().getAsDouble() : widthOfFactorOne(sheet, all);
        if (!Objects.equals(table.getWidth(), width)) {
            table.getWidthFactors().clear();
        }
        table.setWidth(width);
        table.getCells().clear();
        table.getCells().addAll(cells(grid));
    }

    /** Whether a profile has just these ratings, as when an import is repeated with a further factor. */
    static boolean holds(Profile profile, DataSheet.Grid grid) {
        return profile.getPowerTables().stream()
                .limit(1)
                .anyMatch(known -> known.getWidth() != null
                        && grid.width().orElse(known.getWidth()) == known.getWidth()
                        && new EcoreUtil.EqualityHelper()
                                .equals(List.<EObject>copyOf(known.getCells()), List.<EObject>copyOf(cells(grid))));
    }

    private static List<PowerCell> cells(DataSheet.Grid grid) {
        List<PowerCell> cells = new ArrayList<>();
        for (PowerRating.Cell cell : grid.cells()) {
            PowerCell made = FACTORY.createPowerCell();
            made.setSpeed(cell.speed());
            made.setTeeth(cell.teeth());
            if (grid.measure() == Dimension.POWER) {
                made.setRatedPower(cell.value());
            } else {
                made.setRatedTorque(cell.value());
            }
            cells.add(made);
        }
        return cells;
    }

    void add(RatingFactors factors) throws ImportException {
        for (Map.Entry<Double, Double> each : factors.byWidth().entrySet()) {
            WidthFactor made = FACTORY.createWidthFactor();
            made.setWidth(each.getKey());
            put(
                    table.getWidthFactors(),
                    made,
                    each.getValue(),
                    WidthFactor::getWidth,
                    Dimension.LENGTH.of(each.getKey()).toString());
        }
        for (Map.Entry<Integer, Double> each : factors.byMesh().entrySet()) {
            MeshFactor made = FACTORY.createMeshFactor();
            made.setTeethInMesh(each.getKey());
            put(
                    table.getMeshFactors(),
                    made,
                    each.getValue(),
                    MeshFactor::getTeethInMesh,
                    each.getKey() + " teeth in mesh");
        }
        addLengthFactors(factors.byLength());
    }

    private static double widthOfFactorOne(DataSheet sheet, List<DataSheet> all) throws ImportException {
        List<Double> widths = all.stream()
                .flatMap(each -> each.factors().byWidth().entrySet().stream())
                .filter(each -> each.getValue() == 1)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        if (widths.size() != 1) {
            throw new ImportException(sheet.name() + " does not say which belt width its ratings are for. Put a title"
                    + " such as “Torque in Nm at 9 mm width” over them, or give the table's width (--table-width 9).");
        }
        return widths.get(0);
    }

    private void addLengthFactors(List<RatingFactors.LengthBand> bands) throws ImportException {
        List<LengthFactor> earlier = new ArrayList<>(table.getLengthFactors());
        for (RatingFactors.LengthBand band : bands) {
            LengthFactor made = FACTORY.createLengthFactor();
            made.setFromLength(band.from() > 0 ? Double.valueOf(band.from()) : null);
            made.setToLength(Double.isFinite(band.to()) ? Double.valueOf(band.to()) : null);
            made.setFactor(band.factor());
            for (LengthFactor other : earlier) {
                if (!EcoreUtil.equals(made, other) && overlap(band, other)) {
                    requireReplace(other, band.lengths(UnitSystem.METRIC));
                }
                if (EcoreUtil.equals(made, other) || overlap(band, other)) {
                    table.getLengthFactors().remove(other);
                }
            }
            table.getLengthFactors().add(made);
        }
        sort(table.getLengthFactors(), LengthFactor::getFromLength);
    }

    /** Bands that only share an end do not overlap. */
    private static boolean overlap(RatingFactors.LengthBand band, LengthFactor other) {
        double from = Objects.requireNonNullElse(other.getFromLength(), 0.0);
        double to = Objects.requireNonNullElse(other.getToLength(), Double.POSITIVE_INFINITY);
        return band.from() < to && from < band.to() || band.from() == from && band.to() == to;
    }

    private <F extends RatingFactor, K extends Comparable<K>> void put(
            EList<F> factors, F made, double value, Function<F, K> key, String of) throws ImportException {
        Optional<F> earlier = factors.stream()
                .filter(each -> key.apply(made).equals(key.apply(each)))
                .findFirst();
        if (earlier.isEmpty()) {
            factors.add(made);
            sort(factors, key);
        } else if (!Objects.equals(earlier.get().getFactor(), value)) {
            requireReplace(earlier.get(), of);
        }
        earlier.orElse(made).setFactor(value);
    }

    private void requireReplace(RatingFactor earlier, String of) throws ImportException {
        if (earlier.getFactor() != null && !replace) {
            throw new ImportException(
                    "The catalogue already gives the factor " + StoredValues.number(earlier.getFactor()) + " for " + of
                            + ". Choose to replace it, or give another name.");
        }
    }

    private static <F, K extends Comparable<K>> void sort(EList<F> factors, Function<F, K> key) {
        ECollections.sort(factors, Comparator.comparing(key, Comparator.nullsFirst(Comparator.<K>naturalOrder())));
    }
}
