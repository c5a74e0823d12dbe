package org.pitchline.calc.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.findings.Message;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveFactory;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;

/** Says why nothing fits: it lifts one limit at a time, and searches for the design that comes nearest to keeping it. */
final class Obstacles {
    private static final double WIDE_TOLERANCE = 0.25;
    private static final int MOST_BELTS = 8;
    private static final OptionalDouble ANY = OptionalDouble.empty();

    private final Calculator calculator;
    private final BeltCatalog catalog;
    private final Drive duty;
    private final SearchLimits limits;
    private final BooleanSupplier cancelled;
    private final List<Message> found = new ArrayList<>();

    Obstacles(Calculator calculator, BeltCatalog catalog, Drive duty, SearchLimits limits, BooleanSupplier cancelled) {
        this.calculator = calculator;
        this.catalog = catalog;
        this.duty = duty;
        this.limits = limits;
        this.cancelled = cancelled;
    }

    List<Message> find() {
        sizes();
        centers();
        parts();
        if (duty.getKind() == DriveKind.POWER && limits.ratioTolerance() < WIDE_TOLERANCE) {
            ToDoubleFunction<Proposal> deviation =
                    design -> limits.deviation(design.driverTeeth(), design.drivenTeeth());
            nearest(duty, limits.withTolerance(WIDE_TOLERANCE), deviation)
                    .ifPresent(design -> say(
                            "The ratio's tolerance of {} blocks: {} would do, with {}.",
                            percent(limits.ratioTolerance()),
                            percent(Math.ceil(deviation.applyAsDouble(design) * 1000) / 1000),
                            design));
        }
        moreBelts();
        if (found.isEmpty()) {
            everything();
        }
        return List.copyOf(found);
    }

    private void sizes() {
        limits.maxWidth()
                .ifPresent(most -> nearest(
                                duty,
                                limits.withSizes(limits.maxDiameter(), ANY),
                                design -> design.width().width())
                        .ifPresent(design -> say(
                                "The largest width of {} blocks: {} would do, with {}.",
                                length(most),
                                length(design.width().width()),
                                design)));
        limits.maxDiameter()
                .ifPresent(most -> nearest(duty, limits.withSizes(ANY, limits.maxWidth()), Proposal::largerDiameter)
                        .ifPresent(design -> say(
                                "The largest diameter of {} blocks: {} would do, with {}.",
                                length(most),
                                roundedUp(design.largerDiameter()),
                                design)));
    }

    private void centers() {
        Optional<Proposal> longer =
                nearest(duty, limits.withCenters(limits.maxCenter(), farther()), Proposal::centerDistance);
        longer.ifPresent(design -> say(
                "The centre distance of at most {} blocks: {} would do, with {}.",
                length(limits.maxCenter()),
                roundedUp(design.centerDistance()),
                design));
        // A search favours short belts, so the window below the range is widened from its top.
        for (double share = 0.002; longer.isEmpty() && share < 2; share *= 2) {
            longer = nearest(
                    duty,
                    limits.withCenters(limits.minCenter() * Math.max(0, 1 - share), limits.minCenter()),
                    design -> -design.centerDistance());
            longer.ifPresent(design -> say(
                    "The centre distance of at least {} blocks: {} would do, with {}.",
                    length(limits.minCenter()),
                    length(Math.floor(design.centerDistance() * 10) / 10),
                    design));
        }
    }

    private void parts() {
        if (!limits.profiles().isEmpty()) {
            smallest(duty, limits.withParts(Set.of(), limits.constructions(), limits.stockOnly()))
                    .ifPresent(design -> say("The choice of profiles blocks: {} would do.", design));
        }
        if (!limits.constructions().isEmpty()) {
            smallest(duty, limits.withParts(limits.profiles(), Set.of(), limits.stockOnly()))
                    .ifPresent(design -> say("The choice of constructions blocks: {} would do.", design));
        }
        if (limits.stockOnly()) {
            smallest(duty, limits.withParts(limits.profiles(), limits.constructions(), false))
                    .ifPresent(design -> say("Keeping to stock parts blocks: {} would do.", design));
        }
    }

    private void moreBelts() {
        Drive wider = EcoreUtil.copy(duty);
        if (wider.getBelt() == null) {
            wider.setBelt(DriveFactory.eINSTANCE.createBelt());
        }
        for (int belts = Objects.requireNonNullElse(wider.getBelt().getCount(), 1) + 1; belts <= MOST_BELTS; belts++) {
            wider.getBelt().setCount(belts);
            Optional<Proposal> design = smallest(wider, limits);
            if (design.isPresent()) {
                say("Within these limits, {} parallel belts would do: {}.", belts, design.get());
                return;
            }
        }
    }

    private void everything() {
        Optional<Proposal> free = smallest(
                duty,
                SearchLimits.of(limits.ratio(), limits.minCenter(), farther())
                        .withTolerance(Math.max(limits.ratioTolerance(), SearchLimits.USUAL_TOLERANCE)));
        if (free.isPresent()) {
            say(
                    "No one limit blocks, but several together. Without them the smallest design is {}: pulleys up to {}, at a centre distance of {}.",
                    free.get(),
                    roundedUp(free.get().largerDiameter()),
                    roundedUp(free.get().centerDistance()));
            return;
        }
        var judge = new Judge(calculator, catalog, duty);
        catalog.profiles().stream()
                .filter(profile -> limits.allows(profile) && !profile.variants().isEmpty())
                .map(judge::sample)
                .flatMap(sample -> CandidatePool.objection(sample).stream())
                .findFirst()
                .ifPresentOrElse(
                        finding -> found.add(finding.message()),
                        () -> say(
                                "No belt in the catalogue does this duty on pulleys of up to {} teeth, whatever the limits: its load, speed or ratio is too high for one stage.",
                                SearchLimits.MOST_TEETH));
    }

    private double farther() {
        return 4 * limits.maxCenter() + 1000;
    }

    private Optional<Proposal> smallest(Drive drive, SearchLimits relaxed) {
        return nearest(drive, relaxed, design -> 0);
    }

    /** {@code cost} must not fall as a belt gets longer, or the design found may not be the very nearest. */
    private Optional<Proposal> nearest(Drive drive, SearchLimits relaxed, ToDoubleFunction<Proposal> cost) {
        Comparator<Candidate> order = Comparator.<Candidate>comparingDouble(each -> cost.applyAsDouble(each.proposal()))
                .thenComparing(Ranked.by(Aim.COMPACT, drive.getKind()));
        return new CandidatePool(new Judge(calculator, catalog, drive), catalog, relaxed, cancelled)
                .winners(order).stream().min(order).map(Candidate::proposal);
    }

    private void say(String pattern, Object... arguments) {
        found.add(Message.of(pattern, arguments));
    }

    private static Quantity length(double length) {
        return Dimension.LENGTH.of(length);
    }

    private static Quantity roundedUp(double length) {
        return length(Math.ceil(length * 10 - 1e-6) / 10);
    }

    private static Quantity percent(double share) {
        return Dimension.PERCENT.of(100 * share);
    }
}
