package org.pitchline.catalog.lookup;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.pitchline.model.catalog.LengthEntry;
import org.pitchline.model.catalog.Profile;
import org.pitchline.model.catalog.PulleySize;
import org.pitchline.model.catalog.ShearRow;
import org.pitchline.model.catalog.ShearTable;
import org.pitchline.model.catalog.SourcedValue;
import org.pitchline.model.catalog.Variant;
import org.pitchline.model.catalog.WidthEntry;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.units.Rounding;

/** Turns a profile of the catalogue model into the immutable records that calculations use. */
final class ProfileConversion {

    private final Profile profile;
    /** The profile that this one adds to, if it has no ratings of its own. */
    private final Optional<BeltProfile> extended;

    ProfileConversion(Profile profile, Optional<BeltProfile> sameName) {
        this.profile = profile;
        extended = profile.getRatingTables().isEmpty() ? sameName : Optional.empty();
    }

    /** Empty if it lacks its pitch or its ratings. */
    Optional<BeltProfile> convert() {
        Optional<RatingTable> rating = extended.isPresent() ? extended.map(BeltProfile::rating) : rating();
        if (rating.isEmpty() || extended.isEmpty() && !UsableEntries.isSize(profile.getPitch())) {
            return Optional.empty();
        }
        double pitch = extended.isPresent() ? extended.get().pitch() : profile.getPitch();
        return Optional.of(new BeltProfile(
                extended.map(BeltProfile::name).orElse(profile.getName().strip()),
                extended.map(BeltProfile::series)
                        .orElse(ProfileSeries.valueOf(profile.getSeries().name())),
                pitch,
                profile.isDoubleSided()
                        || extended.map(BeltProfile::doubleSided).orElse(false),
                rating.get(),
                new Flexibility(
                        size(profile.getMinTeeth(), base -> base.flexibility().minTeeth()),
                        size(
                                profile.getMinTeethContraflexure(),
                                base -> base.flexibility().minTeethContraflexure()),
                        size(
                                profile.getMinIdlerOnTeeth(),
                                base -> base.flexibility().minIdlerOnTeeth()),
                        size(
                                profile.getMinIdlerOnBack(),
                                base -> base.flexibility().minIdlerOnBack())),
                new BeltSection(
                        size(profile.getMassPer10mm(), base -> base.section().massPer10mm()),
                        size(profile.getDiameterOffset(), base -> base.section().diameterOffset()),
                        size(profile.getToothHeight(), base -> base.section().toothHeight()),
                        size(profile.getThickness(), base -> base.section().thickness())),
                size(profile.getMaxBeltSpeed(), BeltProfile::maxBeltSpeed),
                UsableEntries.of(profile.getMinTemperature()).or(() -> extended.flatMap(BeltProfile::minTemperature)),
                UsableEntries.of(profile.getMaxTemperature()).or(() -> extended.flatMap(BeltProfile::maxTemperature)),
                variants(pitch),
                pulleys()));
    }

    private Optional<Figure> size(SourcedValue own, Function<BeltProfile, Optional<Figure>> inherited) {
        Optional<Figure> figure = UsableEntries.size(own);
        return figure.isPresent() ? figure : extended.flatMap(inherited);
    }

    private Optional<RatingTable> rating() {
        if (profile.getRatingTables().isEmpty()) {
            return Optional.empty();
        }
        ShearTable table = profile.getRatingTables().get(0);
        String source = Catalogs.sourceOf(table);
        Map<Double, RatingRow> rows = new TreeMap<>();
        for (ShearRow row : table.getRows()) {
            Double speed = row.getSpeed() == null && table.isAllSpeeds() ? Double.valueOf(0) : row.getSpeed();
            if (speed != null && speed >= 0 && UsableEntries.isSize(row.getForce())) {
                rows.putIfAbsent(speed, new RatingRow(speed, new Figure(row.getForce(), Basis.PRINTED, source)));
            }
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new RatingTable(List.copyOf(rows.values()), table.isAllSpeeds()));
    }

    private List<BeltVariant> variants(double pitch) {
        Map<Construction, BeltVariant> variants = new EnumMap<>(Construction.class);
        extended.ifPresent(base -> base.variants().forEach(variant -> variants.put(variant.construction(), variant)));
        for (Variant variant : profile.getVariants()) {
            BeltVariant converted =
                    variant(variant, Optional.ofNullable(variants.get(variant.getConstruction())), pitch);
            if (!converted.widths().isEmpty()) {
                variants.put(variant.getConstruction(), converted);
            }
        }
        return List.copyOf(variants.values());
    }

    private static BeltVariant variant(Variant variant, Optional<BeltVariant> base, double pitch) {

        Map<Double, BeltWidth> widths = new TreeMap<>();
        Map<Integer, StockLength> lengths = new TreeMap<>();
        base.ifPresent(known -> known.widths().forEach(width -> widths.put(width.width(), width)));
        base.ifPresent(known -> known.stockLengths().forEach(length -> lengths.put(length.teeth(), length)));
        for (WidthEntry width : variant.getWidths()) {
            if (UsableEntries.isSize(width.getWidth()) && UsableEntries.isSize(width.getAllowableTension())) {
                widths.put(width.getWidth(), width(width));
            }
        }
        for (LengthEntry length : variant.getStockLengths()) {
            int teeth = UsableEntries.teeth(length.getLength(), pitch);
            if (teeth > 0) {
                lengths.put(
                        teeth,
                        new StockLength(
                                Rounding.clean(teeth * pitch),
                                teeth,
                                length.isDoubleSided(),
                                length.isThickerBacking()));
            }
        }
        boolean named = variant.getTradeName() != null;
        return new BeltVariant(
                variant.getConstruction(),
                named
                        ? variant.getTradeName()
                        : base.map(BeltVariant::tradeName).orElse(""),
                named
                        ? variant.isTradeNameFirst()
                        : base.map(BeltVariant::tradeNameFirst).orElse(false),
                UsableEntries.size(variant.getTeethInMeshCap())
                        .or(() -> base.map(BeltVariant::teethInMeshCap))
                        .orElse(BeltVariant.usualTeethInMeshCap(variant.getConstruction())),
                UsableEntries.size(variant.getStrain())
                        .or(() -> base.map(BeltVariant::strain))
                        .orElse(BeltVariant.usualStrain(variant.getConstruction())),
                UsableEntries.size(variant.getMinLength()).or(() -> base.flatMap(BeltVariant::minLength)),
                UsableEntries.size(variant.getMaxLength()).or(() -> base.flatMap(BeltVariant::maxLength)),
                UsableEntries.size(variant.getRollLength()).or(() -> base.flatMap(BeltVariant::rollLength)),
                UsableEntries.size(variant.getMaxSpeed()).or(() -> base.flatMap(BeltVariant::maxSpeed)),
                List.copyOf(widths.values()),
                List.copyOf(lengths.values()));
    }

    private static BeltWidth width(WidthEntry width) {
        String source = Catalogs.sourceOf(width);
        return new BeltWidth(
                width.getWidth(),
                new Figure(
                        width.getAllowableTension(),
                        Basis.valueOf(width.getBasis().name()),
                        source),
                Optional.ofNullable(width.getTradeCode()),
                Optional.ofNullable(width.getPulleyFaceWidth()).map(face -> new Figure(face, Basis.PRINTED, source)));
    }

    private List<CatalogPulley> pulleys() {
        Map<Integer, CatalogPulley> pulleys = new TreeMap<>();
        extended.ifPresent(base -> base.pulleys().forEach(pulley -> pulleys.put(pulley.teeth(), pulley)));
        for (PulleySize pulley : profile.getPulleys()) {
            if (pulley.getTeeth() != null && pulley.getTeeth() > 0) {
                pulleys.put(
                        pulley.getTeeth(),
                        new CatalogPulley(
                                pulley.getTeeth(),
                                pulley.isInStock(),
                                known(pulley.getStockWidth()),
                                known(pulley.getOutsideDiameter()),
                                known(pulley.getFlangeDiameter()),
                                known(pulley.getHubDiameter()),
                                known(pulley.getStockBore()),
                                known(pulley.getMaxBore()),
                                known(pulley.getBarLength()),
                                Catalogs.sourceOf(pulley)));
            }
        }
        return List.copyOf(pulleys.values());
    }

    private static OptionalDouble known(Double size) {
        return UsableEntries.isSize(size) ? OptionalDouble.of(size) : OptionalDouble.empty();
    }
}
