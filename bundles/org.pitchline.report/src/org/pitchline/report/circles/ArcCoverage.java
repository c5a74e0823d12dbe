package org.pitchline.report.circles;

import java.util.Comparator;
import java.util.List;

/**
 * How much of one circle its arcs leave open, in turns. An arc that is drawn twice, as the near and the far edge of a
 * part are, counts once.
 */
record ArcCoverage(double open, double widestGap) {
    /** A bore that a keyway breaks is still a circle. */
    private static final double MOST_OPEN = 0.26;
    /** Between two tips of the smallest pulley, and less than between the corners of a plate. */
    private static final double WIDEST_GROOVE = 0.1;

    static ArcCoverage of(List<PlanView.Arc> arcs) {
        double open = 0;
        double widest = 0;
        // The arc that ends last may reach round into the first.
        double reached = arcs.stream()
                        .mapToDouble(arc -> arc.start() + arc.share())
                        .max()
                        .orElseThrow()
                - 1;
        for (PlanView.Arc arc : arcs.stream()
                .sorted(Comparator.comparingDouble(PlanView.Arc::start))
                .toList()) {
            double gap = Math.max(0, arc.start() - reached);
            open += gap;
            widest = Math.max(widest, gap);
            reached = Math.max(reached, arc.start() + arc.share());
        }
        return new ArcCoverage(open, widest);
    }

    boolean isCircle() {
        return open <= MOST_OPEN;
    }

    /** Short arcs all round: the tips of a pulley's teeth, or its roots. */
    boolean isToothed() {
        return !isCircle() && widestGap <= WIDEST_GROOVE;
    }
}
