package org.pitchline.calc.search;

import java.util.Set;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.findings.Severity;
import org.pitchline.calc.result.DriveResult;

/**
 * The shortest untried belt of a run of lengths in which the same teeth are in mesh. Within such a run a longer belt is
 * no better on any aim, so the next is only tried if this one fails for a reason that a longer one might mend.
 */
final class Candidate implements Ranked {
    private static final Set<String> NOT_MENDED_BY_LENGTH = Set.of(
            RuleIds.TOOTH_SHEAR,
            RuleIds.TENSILE_LOAD,
            RuleIds.SPAN_TENSION,
            RuleIds.MIN_TEETH,
            RuleIds.SPEED,
            RuleIds.BORE,
            RuleIds.INPUT);

    private final LengthRun lengths;
    private final int last;
    private final int belts;
    private int index;
    private Proposal proposal;
    private Merits merits;
    private DriveResult result;

    /** Until it is confirmed, {@code utilization} need only be no higher than the true one. */
    Candidate(Proposal proposal, int belts, double utilization, LengthRun lengths, int first, int last) {
        this.proposal = proposal;
        this.belts = belts;
        this.lengths = lengths;
        this.last = last;
        index = first;
        merits = Merits.of(proposal, belts, utilization);
    }

    @Override
    public Proposal proposal() {
        return proposal;
    }

    /** Never worse than the true ones, and exact once it is confirmed. */
    @Override
    public Merits merits() {
        return merits;
    }

    boolean isConfirmed() {
        return result != null;
    }

    boolean isSpent() {
        return index > last;
    }

    DriveResult result() {
        return result;
    }

    /** Confirms it, moves on to the next length, or gives it up. Its merits can only get worse by that. */
    void tryOut(Judge judge) {
        DriveResult outcome = judge.evaluate(proposal);
        if (outcome.ok()) {
            result = outcome;
            merits = Judge.merits(proposal, outcome);
            return;
        }
        boolean hopeless = outcome.findings().stream()
                .anyMatch(finding ->
                        finding.severity() == Severity.ERROR && NOT_MENDED_BY_LENGTH.contains(finding.rule()));
        index = hopeless ? last + 1 : index + 1;
        if (!isSpent()) {
            proposal = new Proposal(
                    proposal.profile(),
                    proposal.variant(),
                    proposal.width(),
                    proposal.driverTeeth(),
                    proposal.drivenTeeth(),
                    lengths.length(index),
                    lengths.center(index));
            merits = Merits.of(proposal, belts, merits.utilization());
        }
    }
}
