package org.pitchline.calc.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.catalog.lookup.BeltCatalog;

/** Sorts the candidates of one request into belt sizes. */
final class SizeSearches {
    private SizeSearches() {}

    /** In the catalogue's order. A profile's are only made when the stream gets to them. */
    static Stream<SizeSearch> of(
            SearchRequest request, BeltCatalog catalog, Function<DriveInput, DriveResult> calculation) {
        return of(request, catalog, calculation, EnteredMotorFilter.of(request));
    }

    static Stream<SizeSearch> of(
            SearchRequest request,
            BeltCatalog catalog,
            Function<DriveInput, DriveResult> calculation,
            MotorFilter motorFilter) {
        Map<BeltOffer, KnownFaults> knownFaults = new HashMap<>();
        return sizes(request, catalog)
                .map(size -> new SizeSearch(
                        size,
                        request.ranking(),
                        knownFaults.computeIfAbsent(size.offer(), offer -> new KnownFaults()),
                        motorFilter,
                        calculation));
    }

    static Stream<BeltSize> sizes(SearchRequest request, BeltCatalog catalog) {
        List<PulleyTeeth> teeth = PulleyTeeth.within(request.duty(), request.limits());
        return catalog.rated().stream().flatMap(profile -> {
            List<BeltOffer> offers = BeltOffer.of(request, profile);
            List<WheelSet> sets = offers.isEmpty() ? List.of() : WheelSet.of(request, profile, teeth);
            return offers.stream()
                    .flatMap(offer -> offer.widths().stream().map(width -> new BeltSize(request, offer, width, sets)));
        });
    }
}
