package org.pitchline.calc.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.findings.Severity;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveKind;

/** Searches a whole catalogue for the belts and pulleys that do a duty. Every design found has passed the full calculation. */
public final class DesignSearch {
    /** The length of the list, unless the user asks for another. */
    public static final int USUAL_LIMIT = 20;

    private final Calculator calculator;
    private final BeltCatalog catalog;
    private final Drive duty;

    /**
     * Copies the duty on the calling thread; the search may then run on another. Its loads, motion and options count;
     * its belt and pulleys need not be filled in.
     */
    public DesignSearch(Calculator calculator, BeltCatalog catalog, Drive duty) {
        this.calculator = calculator;
        this.catalog = catalog;
        this.duty = EcoreUtil.copy(duty);
    }

    /** Why a drive cannot serve as a duty at all; empty if it can. */
    public static Optional<Message> unsuitable(Drive drive) {
        return drive.getWheels().size() == 2 && drive.getKind() != DriveKind.OMEGA
                ? Optional.empty()
                : Optional.of(Message.of(
                        "The search lays out drives with two pulleys, and this one has {} wheels.",
                        drive.getWheels().size()));
    }

    /** Throws a {@link java.util.concurrent.CancellationException} soon after {@code cancelled} turns true. */
    public SearchOutcome run(SearchLimits limits, Aim aim, int limit, BooleanSupplier cancelled) {
        List<Message> problems = problems(limits);
        if (!problems.isEmpty()) {
            return new SearchOutcome(List.of(), List.of(), problems);
        }
        var pool = new CandidatePool(new Judge(calculator, catalog, duty), catalog, limits, cancelled);
        Comparator<Candidate> order = Ranked.by(aim, duty.getKind());
        Set<String> profiles = new HashSet<>();
        List<FoundDesign> designs = new ArrayList<>();
        for (Candidate each : Ranked.shortlist(pool.winners(order), order, Math.max(1, limit))) {
            designs.add(new FoundDesign(
                    each.proposal(),
                    each.merits(),
                    !pool.beats(each.merits()),
                    profiles.add(each.proposal().profile().name()),
                    each.result()));
        }
        List<Message> obstacles =
                designs.isEmpty() ? new Obstacles(calculator, catalog, duty, limits, cancelled).find() : List.of();
        return new SearchOutcome(List.copyOf(designs), obstacles, List.of());
    }

    private List<Message> problems(SearchLimits limits) {
        Optional<Message> unusable = unsuitable(duty)
                .or(limits::problem)
                .or(() -> limits.profiles().stream()
                        .sorted()
                        .filter(name -> catalog.profile(name).isEmpty())
                        .findFirst()
                        .map(name -> Message.of("The catalogue has no profile “{}”.", name)));
        if (unusable.isPresent()) {
            return List.of(unusable.get());
        }
        return catalog.profiles().stream()
                .filter(profile -> !profile.variants().isEmpty())
                .limit(1)
                .flatMap(profile -> new Judge(calculator, catalog, duty).sample(profile).findings().stream())
                .filter(finding -> finding.severity() == Severity.ERROR
                        && (finding.rule().equals(RuleIds.INPUT)
                                || finding.rule().equals(RuleIds.POWER_BALANCE)))
                .map(Finding::message)
                .toList();
    }
}
