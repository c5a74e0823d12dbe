package org.pitchline.calc.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.catalog.lookup.BeltCatalog;

/** Finds the best two-pulley drives for a duty in a whole catalogue. It keeps no state, and is safe on any thread. */
public final class DriveSearch {
    private final Calculator calculator;
    private final BeltCatalog catalog;

    /** The calculator has the built-in rules, and may have more. */
    public DriveSearch(Calculator calculator, BeltCatalog catalog) {
        this.calculator = calculator;
        this.catalog = catalog;
    }

    public SearchResult run(SearchRequest request) {
        return run(request, () -> false);
    }

    /**
     * Bad input gives {@linkplain SearchResult#problems problems}, never an exception.
     *
     * @throws CancellationException as soon as {@code canceled} is true
     */
    public SearchResult run(SearchRequest request, BooleanSupplier canceled) {
        List<Message> problems = RequestReview.problems(request, calculator, catalog);
        if (!problems.isEmpty()) {
            return new SearchResult(List.of(), List.of(), problems, Optional.empty());
        }
        Runnable checkCanceled = () -> {
            if (canceled.getAsBoolean()) {
                throw new CancellationException();
            }
        };
        List<Family> families = new Families(calculator, catalog, request, checkCanceled).families();
        List<Proposal> bests = families.stream()
                .flatMap(family -> family.best(request.aim()).stream())
                .toList();
        List<Proposal> listed =
                Shortlist.of(bests, request, merits -> families.stream().anyMatch(each -> each.beats(merits)));
        Optional<Message> caveat = caveat(families);
        if (!bests.isEmpty()) {
            return new SearchResult(listed, List.of(), List.of(), caveat);
        }
        List<Obstacle> obstacles = caveat.isPresent()
                ? List.of(new Obstacle(Obstacle.Limit.DUTY, caveat.get(), Optional.empty()))
                : new Obstacles(calculator, catalog, request, checkCanceled).find();
        return new SearchResult(List.of(), obstacles, List.of(), Optional.empty());
    }

    private static Optional<Message> caveat(List<Family> families) {
        List<DriveResult> refused =
                families.stream().flatMap(family -> family.givenUp().stream()).toList();
        return refused.stream()
                .flatMap(result -> result.errors().stream())
                .findFirst()
                .map(error -> Message.of(
                        "The search gave up on {} of its {} belt sizes, each after {} designs were refused. The rule “{}” said: {}",
                        refused.size(),
                        families.size(),
                        Family.MOST_REFUSALS,
                        error.rule(),
                        error.message()));
    }
}
