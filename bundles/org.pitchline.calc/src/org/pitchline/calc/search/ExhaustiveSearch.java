package org.pitchline.calc.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.geometry.TwoPulleys;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.calc.sizing.BeltLengths;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.model.drive.Drive;

/** Tries every candidate with the full calculation: the yardstick for {@link DesignSearch}'s results and its speed. */
public final class ExhaustiveSearch {
    private record Passed(Proposal proposal, Merits merits) implements Ranked {}

    private final Judge judge;
    private final DriveInput duty;
    private final SearchLimits limits;
    private final List<Passed> passed = new ArrayList<>();

    /** Does all the calculating. */
    public ExhaustiveSearch(Calculator calculator, BeltCatalog catalog, Drive duty, SearchLimits limits) {
        judge = new Judge(calculator, catalog, duty);
        this.duty = DriveInput.of(duty);
        this.limits = limits;
        for (BeltProfile profile :
                catalog.profiles().stream().filter(limits::allows).toList()) {
            for (int driver = 1; driver <= SearchLimits.MOST_TEETH; driver++) {
                for (int driven = 1; driven <= SearchLimits.MOST_TEETH; driven++) {
                    if (limits.allowsPulleys(duty.getKind(), profile, driver, driven)) {
                        tryPair(profile, driver, driven);
                    }
                }
            }
        }
    }

    /** The list that {@link DesignSearch#run} must give. */
    public List<FoundDesign> designs(Aim aim, int limit) {
        Comparator<Passed> order = Ranked.by(aim, duty.kind());
        Map<String, Passed> winners = new HashMap<>();
        passed.forEach(each -> winners.merge(
                each.proposal().profile().name() + " " + each.merits().width(),
                each,
                (one, other) -> order.compare(one, other) <= 0 ? one : other));
        Set<String> profiles = new HashSet<>();
        List<FoundDesign> designs = new ArrayList<>();
        for (Passed each : Ranked.shortlist(List.copyOf(winners.values()), order, limit)) {
            boolean unbeaten = passed.stream().noneMatch(other -> other.merits().beats(each.merits()));
            designs.add(new FoundDesign(
                    each.proposal(),
                    each.merits(),
                    unbeaten,
                    profiles.add(each.proposal().profile().name()),
                    judge.evaluate(each.proposal())));
        }
        return designs;
    }

    private void tryPair(BeltProfile profile, int driver, int driven) {
        double first = profile.pitchDiameter(driver) / 2;
        double second = profile.pitchDiameter(driven) / 2;
        double shortest = Math.max(TwoPulleys.shortestLength(first, second), 2 * limits.minCenter());
        for (int teeth = (int) (shortest / profile.pitch()) + 1; ; teeth++) {
            double length = BeltLengths.of(teeth, profile.pitch());
            double center = TwoPulleys.centerDistance(first, second, length);
            if (center > limits.maxCenter() + 1) {
                return;
            }
            for (BeltVariant variant : profile.variants()) {
                if (limits.allowsCenter(center) && limits.allows(variant.construction()) && isOnOffer(variant, teeth)) {
                    variant.widths().stream()
                            .filter(width ->
                                    limits.allows(width) && limits.allowsStock(profile, variant, width, driver, driven))
                            .forEach(width ->
                                    tryOut(new Proposal(profile, variant, width, driver, driven, length, center)));
                }
            }
        }
    }

    private boolean isOnOffer(BeltVariant variant, int teeth) {
        return variant.stockLengths().isEmpty()
                || variant.stockLengths().stream()
                        .anyMatch(stock -> stock.teeth() == teeth
                                && (stock.doubleSided() || !duty.belt().doubleSided()));
    }

    private void tryOut(Proposal proposal) {
        DriveResult result = judge.evaluate(proposal);
        if (result.ok()) {
            passed.add(new Passed(proposal, Judge.merits(proposal, result)));
        }
    }
}
