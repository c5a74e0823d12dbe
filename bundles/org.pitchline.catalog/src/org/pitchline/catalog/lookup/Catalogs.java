package org.pitchline.catalog.lookup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.catalog.Profile;
import org.pitchline.model.catalog.Publication;
import org.pitchline.model.catalog.Sourced;
import org.pitchline.model.io.CatalogFiles;
import org.pitchline.model.io.FileFormatException;

/** The shipped belt data, and users' catalogues laid over it. */
public final class Catalogs {
    private static final String SHIPPED = "shipped.beltcatalog";

    private Catalogs() {}

    private static final class Shipped {
        static final BeltCatalog CATALOG = ShippedProfile.catalogOf(shippedFile());
    }

    public static BeltCatalog shipped() {
        return Shipped.CATALOG;
    }

    /** A fresh copy of the shipped data as printed, misprints and corrections included. */
    public static Catalog shippedModel() {
        return readShipped(shippedFile());
    }

    static Catalog readShipped(byte[] contents) {
        try {
            return CatalogFiles.read(contents, SHIPPED);
        } catch (FileFormatException e) {
            throw new IllegalStateException("The shipped catalogue is damaged", e);
        }
    }

    private static byte[] shippedFile() {
        try (InputStream in = Catalogs.class.getResourceAsStream(SHIPPED)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A catalogue with a model's profiles added. A profile with an existing name replaces the existing one. It adds to
     * it instead if it has no tooth forces, or is marked to keep the shipped figures. Entries that lack a needed figure
     * are left out, and the audit reports them.
     */
    public static BeltCatalog merge(BeltCatalog base, Catalog model) {
        BeltCatalog merged = base;
        for (Profile profile : model.getProfiles()) {
            if (profile.getName() != null && !profile.getName().isBlank()) {
                Optional<BeltProfile> converted =
                        new ProfileConversion(profile, base.profile(profile.getName()), merged).convert();
                merged = converted.isPresent() ? merged.with(converted.get()) : merged;
            }
        }
        return merged;
    }

    /** The title of the source of a part of a model: its own, its container's, or the catalogue's name. */
    public static String sourceOf(EObject part) {
        if (part instanceof Sourced sourced && sourced.getSource() != null) {
            Publication source = sourced.getSource();
            return source.getTitle() == null ? source.getId() : source.getTitle();
        }
        if (part instanceof Catalog catalog && catalog.getName() != null) {
            return catalog.getName();
        }
        return part.eContainer() == null ? "the user's catalogue" : sourceOf(part.eContainer());
    }
}
