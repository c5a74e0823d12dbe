package org.pitchline.calc.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pitchline.calc.sizing.BeltType;
import org.pitchline.model.drive.DriveKind;

/** A design with its merits. */
interface Ranked {
    Proposal proposal();

    Merits merits();

    /** A total order: by the aim; then the smaller, the usual construction, and the stronger. */
    static <T extends Ranked> Comparator<T> by(Aim aim, DriveKind kind) {
        Comparator<T> ties = Comparator.<T>comparingDouble(each -> each.merits().volume())
                .thenComparing(each -> each.proposal().variant().construction()
                        != BeltType.usualConstruction(kind, each.proposal().profile()))
                .thenComparingDouble(each -> each.merits().utilization())
                .thenComparing(each -> each.proposal().profile().name())
                .thenComparing(each -> each.proposal().variant().construction())
                .thenComparingInt(each -> each.proposal().driverTeeth())
                .thenComparingInt(each -> each.proposal().drivenTeeth())
                .thenComparingDouble(each -> each.proposal().length());
        return (first, second) -> {
            int order = Double.compare(aim.cost(first.merits()), aim.cost(second.merits()));
            return order != 0 ? order : ties.compare(first, second);
        };
    }

    /** From the best of each profile and width: each profile's best first, then the rest. */
    static <T extends Ranked> List<T> shortlist(List<T> winners, Comparator<T> order, int limit) {
        List<T> first = new ArrayList<>();
        List<T> rest = new ArrayList<>();
        Set<String> profiles = new HashSet<>();
        winners.stream()
                .sorted(order)
                .forEach(each -> (profiles.add(each.proposal().profile().name()) ? first : rest).add(each));
        first.addAll(rest);
        return first.subList(0, Math.min(limit, first.size()));
    }
}
