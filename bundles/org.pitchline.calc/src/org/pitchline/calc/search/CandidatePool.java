package org.pitchline.calc.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.findings.Severity;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;

/** All candidates of one search. It calculates one in full only when it could be the answer to a question. */
final class CandidatePool {
    private static final Set<String> SAME_FOR_EVERY_DESIGN =
            Set.of(RuleIds.TEMPERATURE, RuleIds.CLAMP_TEETH, RuleIds.INPUT);

    private final Judge judge;
    private final BooleanSupplier cancelled;
    private final List<List<Candidate>> groups = new ArrayList<>();

    CandidatePool(Judge judge, BeltCatalog catalog, SearchLimits limits, BooleanSupplier cancelled) {
        this.judge = judge;
        this.cancelled = cancelled;
        for (BeltProfile profile : catalog.profiles()) {
            stopIfCancelled();
            if (limits.allows(profile) && !profile.variants().isEmpty()) {
                DriveResult sample = judge.sample(profile);
                DriveInput duty = sample.design().input();
                if (objection(sample).isEmpty()
                        && (profile.doubleSided() || !duty.belt().doubleSided())) {
                    groups.addAll(ProfileCandidates.of(duty, limits, profile));
                }
            }
        }
    }

    /** An error of a sample that no other pulleys, length or width would mend. */
    static Optional<Finding> objection(DriveResult sample) {
        return sample.findings().stream()
                .filter(finding ->
                        finding.severity() == Severity.ERROR && SAME_FOR_EVERY_DESIGN.contains(finding.rule()))
                .findFirst();
    }

    /** The best confirmed design of each profile and width that has one. */
    List<Candidate> winners(Comparator<Candidate> order) {
        return groups.stream()
                .map(group -> best(group, order))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Whether any design that passes beats these merits. */
    boolean beats(Merits merits) {
        for (List<Candidate> group : groups) {
            if (group.isEmpty() || group.get(0).merits().width() > merits.width()) {
                continue;
            }
            for (Candidate candidate : group) {
                while (candidate.merits().beats(merits) && !candidate.isSpent()) {
                    if (candidate.isConfirmed()) {
                        return true;
                    }
                    tryOut(candidate);
                }
            }
        }
        return false;
    }

    /** Merits only get worse on trial, so a confirmed candidate that still heads the queue is the best. */
    private Optional<Candidate> best(List<Candidate> group, Comparator<Candidate> order) {
        var queue = new PriorityQueue<>(Math.max(1, group.size()), order);
        queue.addAll(group);
        for (Candidate next = queue.poll(); next != null; next = queue.poll()) {
            if (next.isConfirmed()) {
                return Optional.of(next);
            }
            if (!next.isSpent()) {
                tryOut(next);
                queue.add(next);
            }
        }
        return Optional.empty();
    }

    private void tryOut(Candidate candidate) {
        stopIfCancelled();
        candidate.tryOut(judge);
    }

    private void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
