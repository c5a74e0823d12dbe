package org.pitchline.ui.catalog.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.catalog.CatalogPackage.Literals;
import org.pitchline.model.catalog.Profile;
import org.pitchline.model.catalog.Variant;
import org.pitchline.model.drive.Construction;

/** Adds parts to a catalogue. */
final class CatalogEdits {
    private CatalogEdits() {}

    /** The lists that get an Add button while a branch is selected: its own, those under it, its profile's and the catalogue's. */
    static List<Branch> listsAround(Branch branch) {
        List<Branch> lists = new ArrayList<>();
        branch.list().ifPresent(list -> lists.add(branch));
        branch.children().stream().filter(child -> child.list().isPresent()).forEach(lists::add);
        for (EObject part = branch.part(); part != null; part = part.eContainer()) {
            if (part instanceof Profile profile
                    && profile.getRatingTables().isEmpty()
                    && profile.getPowerTables().isEmpty()) {
                lists.add(new Branch(part, Optional.of(Literals.PROFILE__RATING_TABLES)));
                lists.add(new Branch(part, Optional.of(Literals.PROFILE__POWER_TABLES)));
            }
            if (part instanceof Profile profile && freeConstruction(profile).isPresent()) {
                lists.add(new Branch(part, Optional.of(Literals.PROFILE__VARIANTS)));
            }
            if (part instanceof Catalog) {
                lists.add(new Branch(part, Optional.of(Literals.CATALOG__PROFILES)));
            }
        }
        return lists;
    }

    /** Makes a new part for a list, without inserting it. */
    static EObject newPart(Branch list) {
        EObject made = EcoreUtil.create(list.list().orElseThrow().getEReferenceType());
        if (made instanceof Variant variant) {
            freeConstruction((Profile) list.part()).ifPresent(variant::setConstruction);
        }
        return made;
    }

    /** Puts a part after another of the list, or else at its end. */
    static void insert(Branch list, EObject made, Optional<EObject> after) {
        List<EObject> parts = new ArrayList<>(list.entries());
        parts.add(after.filter(parts::contains).map(parts::indexOf).orElse(parts.size() - 1) + 1, made);
        list.part().eSet(list.list().orElseThrow(), parts);
    }

    private static Optional<Construction> freeConstruction(Profile profile) {
        return Construction.VALUES.stream()
                .filter(each -> profile.getVariants().stream().noneMatch(variant -> variant.getConstruction() == each))
                .findFirst();
    }
}
