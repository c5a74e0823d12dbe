package org.pitchline.catalog.imports;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.catalog.CatalogFactory;
import org.pitchline.model.catalog.Publication;

/** The documents that a catalogue cites. */
public final class Publications {
    private Publications() {}

    /** The publication with a title, which is added if it is new. Null, as in the model, for a blank title. */
    public static Publication titled(Catalog catalog, String title) {
        if (title.isBlank()) {
            return null;
        }
        return catalog.getSources().stream()
                .filter(each -> title.equals(each.getTitle()))
                .findFirst()
                .orElseGet(() -> {
                    Set<String> taken = catalog.getSources().stream()
                            .map(Publication::getId)
                            .collect(Collectors.toSet());
                    Publication made = CatalogFactory.eINSTANCE.createPublication();
                    made.setId(IntStream.iterate(1, n -> n + 1)
                            .mapToObj(n -> "source" + n)
                            .filter(id -> !taken.contains(id))
                            .findFirst()
                            .orElseThrow());
                    made.setTitle(title);
                    catalog.getSources().add(made);
                    return made;
                });
    }
}
