package org.pitchline.catalog.imports;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.emf.common.util.ECollections;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.UsableEntries;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.catalog.CatalogFactory;
import org.pitchline.model.catalog.FigureBasis;
import org.pitchline.model.catalog.LengthEntry;
import org.pitchline.model.catalog.Profile;
import org.pitchline.model.catalog.Series;
import org.pitchline.model.catalog.ShearRow;
import org.pitchline.model.catalog.ShearTable;
import org.pitchline.model.catalog.SourcedValue;
import org.pitchline.model.catalog.Variant;
import org.pitchline.model.catalog.WidthEntry;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Rounding;

/**
 * Puts data sheets into a catalogue's profile. Audit the catalogue afterwards.
 *
 * @param pitch in mm; needed for a profile that neither the catalogue nor the installed one has
 * @param construction that the widths and lengths are of; if empty, the profile's first, or endless
 * @param source the document's title; if empty, the catalogue's name stands for it
 * @param replace whether ratings and allowable tensions that the catalogue already has may be changed
 */
public record CatalogImport(
        String profile,
        OptionalDouble pitch,
        Optional<Construction> construction,
        OptionalInt teethInMeshCap,
        String source,
        boolean replace) {
    private static final CatalogFactory FACTORY = CatalogFactory.eINSTANCE;

    /** Returns the profile that was made or added to. If it throws, the catalogue may be half changed: give it a copy. */
    public Profile into(Catalog catalog, BeltCatalog base, List<DataSheet> sheets) throws ImportException {
        if (profile.isBlank()) {
            throw new ImportException("The profile needs a name.");
        }
        Optional<BeltProfile> installed = base.profile(profile);
        Profile target = catalog.getProfiles().stream()
                .filter(each -> each.getName() != null
                        && BeltCatalog.key(each.getName()).equals(BeltCatalog.key(profile)))
                .findFirst()
                .orElseGet(() -> newProfile(catalog, installed));
        setPitch(target, installed);
        List<DataSheet> rated =
                sheets.stream().filter(sheet -> !sheet.ratings().isEmpty()).toList();
        if (rated.size() > 1) {
            throw new ImportException("Both " + rated.get(0).name() + " and "
                    + rated.get(1).name() + " have ratings. Import one table of them.");
        }
        if (!rated.isEmpty()) {
            setRatings(catalog, target, rated.get(0).ratings());
        }
        for (DataSheet sheet : sheets) {
            for (DataSheet.Width width : sheet.widths()) {
                addWidth(catalog, variant(target, installed), width);
            }
            if (!sheet.lengths().isEmpty()) {
                addLengths(target, variant(target, installed), sheet);
            }
        }
        if (teethInMeshCap.isPresent()) {
            SourcedValue cap = FACTORY.createSourcedValue();
            cap.setValue((double) teethInMeshCap.getAsInt());
            cap.setSource(Publications.titled(catalog, source));
            variant(target, installed).setTeethInMeshCap(cap);
        }
        return target;
    }

    private Profile newProfile(Catalog catalog, Optional<BeltProfile> installed) {
        Profile made = FACTORY.createProfile();
        made.setName(installed.map(BeltProfile::name).orElse(profile.strip()));
        installed.ifPresent(
                known -> made.setSeries(Series.valueOf(known.series().name())));
        catalog.getProfiles().add(made);
        return made;
    }

    private void setPitch(Profile target, Optional<BeltProfile> installed) throws ImportException {
        Double known = target.getPitch() != null
                ? target.getPitch()
                : installed.map(BeltProfile::pitch).orElse(null);
        if (known == null && pitch.isEmpty()) {
            throw new ImportException("The profile " + profile + " is new, so its pitch is needed.");
        }
        if (known != null && Math.abs(pitch.orElse(known) - known) > 1e-6) {
            throw new ImportException("The profile " + profile + " has a pitch of " + Dimension.LENGTH.of(known)
                    + ". Give a belt of another pitch a name of its own.");
        }
        target.setPitch(known != null ? known : pitch.getAsDouble());
        if (!UsableEntries.isSize(target.getPitch())) {
            throw new ImportException("The pitch must be more than 0, and of a belt's size.");
        }
    }

    private void setRatings(Catalog catalog, Profile target, List<DataSheet.Rating> ratings) throws ImportException {
        if (!target.getRatingTables().isEmpty() && !replace) {
            throw new ImportException("The catalogue already has ratings for " + profile
                    + ". Choose to replace them, or give another name.");
        }
        ShearTable table = FACTORY.createShearTable();
        table.setSource(Publications.titled(catalog, source));
        table.setAllSpeeds(ratings.get(0).speed().isEmpty());
        for (DataSheet.Rating rating : ratings) {
            ShearRow row = FACTORY.createShearRow();
            rating.speed().ifPresent(row::setSpeed);
            row.setForce(rating.force());
            rating.torque().ifPresent(row::setTorque);
            rating.power().ifPresent(row::setPower);
            table.getRows().add(row);
        }
        target.getRatingTables().clear();
        target.getRatingTables().add(table);
    }

    private Variant variant(Profile target, Optional<BeltProfile> installed) {
        Construction wanted = construction
                .or(() -> target.getVariants().stream()
                        .map(Variant::getConstruction)
                        .findFirst())
                .or(() -> installed.flatMap(known ->
                        known.variants().stream().map(BeltVariant::construction).findFirst()))
                .orElse(Construction.ENDLESS);
        return target.getVariants().stream()
                .filter(each -> each.getConstruction() == wanted)
                .findFirst()
                .orElseGet(() -> {
                    Variant made = FACTORY.createVariant();
                    made.setConstruction(wanted);
                    target.getVariants().add(made);
                    return made;
                });
    }

    private void addWidth(Catalog catalog, Variant variant, DataSheet.Width width) throws ImportException {
        Optional<WidthEntry> earlier = variant.getWidths().stream()
                .filter(each -> Objects.equals(each.getWidth(), width.width()))
                .findFirst();
        Double tension = earlier.map(WidthEntry::getAllowableTension).orElse(null);
        if (tension != null && tension == width.allowableTension()) {
            return;
        }
        if (tension != null && !replace) {
            throw new ImportException("The catalogue already gives " + Dimension.FORCE.of(tension) + " for a width of "
                    + Dimension.LENGTH.of(width.width()) + ". Choose to replace it, or give another name.");
        }
        WidthEntry entry = earlier.orElseGet(FACTORY::createWidthEntry);
        entry.setWidth(width.width());
        entry.setAllowableTension(width.allowableTension());
        entry.setBasis(FigureBasis.PRINTED);
        entry.setSource(Publications.titled(catalog, source));
        if (earlier.isEmpty()) {
            variant.getWidths().add(entry);
            ECollections.sort(
                    variant.getWidths(),
                    Comparator.comparing(WidthEntry::getWidth, Comparator.nullsLast(Double::compare)));
        }
    }

    private static void addLengths(Profile target, Variant variant, DataSheet sheet) throws ImportException {
        double pitch = target.getPitch();
        Map<Double, LengthEntry> known = new HashMap<>();
        variant.getStockLengths().forEach(entry -> known.put(entry.getLength(), entry));
        for (DataSheet.Length listed : sheet.lengths()) {
            double length = listed.length()
                    .orElseGet(() -> Rounding.clean(listed.teeth().getAsInt() * pitch));
            if (listed.teeth().isPresent()
                    && UsableEntries.teeth(length, pitch) != listed.teeth().getAsInt()) {
                throw new ImportException(sheet.name() + ": " + Dimension.LENGTH.of(length) + " is not "
                        + listed.teeth().getAsInt() + " teeth at a pitch of " + Dimension.LENGTH.of(pitch) + ".");
            }
            LengthEntry entry = known.computeIfAbsent(length, any -> FACTORY.createLengthEntry());
            entry.setLength(length);
            entry.setDoubleSided(entry.isDoubleSided() || listed.doubleSided());
            target.setDoubleSided(target.isDoubleSided() || listed.doubleSided());
            if (entry.eContainer() == null) {
                variant.getStockLengths().add(entry);
            }
        }
        ECollections.sort(
                variant.getStockLengths(),
                Comparator.comparing(LengthEntry::getLength, Comparator.nullsLast(Double::compare)));
    }
}
