package org.pitchline.calc.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchline.calc.axis.Carriage;
import org.pitchline.calc.geometry.TwoPulleys;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.loads.Kinematics;
import org.pitchline.calc.sizing.BeltType;
import org.pitchline.calc.sizing.PairDemand;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.BeltWidth;
import org.pitchline.catalog.lookup.Figure;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.drive.DriveKind;

/** Lists one profile's candidates. It leaves a design out only where a check is certain to fail it. */
final class ProfileCandidates {
    private static final double MARGIN = 1e-9;

    private final DriveInput duty;
    private final SearchLimits limits;
    private final BeltProfile profile;
    private final List<Offer> offers = new ArrayList<>();
    private final Map<Double, List<Candidate>> byWidth = new TreeMap<>();

    /** A construction with its lengths, its allowed widths, and for each width the list that its candidates join. */
    private record Offer(
            BeltVariant variant, LengthRun lengths, List<BeltWidth> widths, List<List<Candidate>> groups) {}

    /** The teeth counted on both pulleys at one length. */
    private record Mesh(int index, double center, int onDriver, int onDriven) {
        boolean equalsInTeeth(Mesh other) {
            return onDriver == other.onDriver && onDriven == other.onDriven;
        }
    }

    private ProfileCandidates(DriveInput duty, SearchLimits limits, BeltProfile profile) {
        this.duty = duty;
        this.limits = limits;
        this.profile = profile;
        for (BeltVariant variant : profile.variants()) {
            if (limits.allows(variant.construction())
                    && (variant.construction() != Construction.OPEN || duty.hasCarriage())) {
                List<BeltWidth> widths =
                        variant.widths().stream().filter(limits::allows).toList();
                List<List<Candidate>> groups = widths.stream()
                        .map(width -> byWidth.computeIfAbsent(width.width(), key -> new ArrayList<>()))
                        .toList();
                LengthRun.of(duty, profile, variant)
                        .ifPresent(lengths -> offers.add(new Offer(variant, lengths, widths, groups)));
            }
        }
    }

    /** A list for each width. {@code duty} is a usable input with two pulleys. */
    static List<List<Candidate>> of(DriveInput duty, SearchLimits limits, BeltProfile profile) {
        var all = new ProfileCandidates(duty, limits, profile);
        int least = (int)
                Math.ceil(profile.flexibility().minTeeth().map(Figure::value).orElse(1.0));
        double ratio = duty.kind() == DriveKind.POWER ? limits.ratio() : 1;
        for (int driver = least; driver <= SearchLimits.MOST_TEETH; driver++) {
            double from = Math.max(least, Math.floor(driver * ratio * (1 - limits.ratioTolerance())));
            double to = Math.min(SearchLimits.MOST_TEETH, Math.ceil(driver * ratio * (1 + limits.ratioTolerance())));
            for (int driven = (int) from; driven <= to; driven++) {
                if (limits.allowsPulleys(duty.kind(), profile, driver, driven)) {
                    all.addPair(driver, driven);
                }
            }
        }
        return List.copyOf(all.byWidth.values());
    }

    private void addPair(int driver, int driven) {
        double first = profile.pitchDiameter(driver) / 2;
        double second = profile.pitchDiameter(driven) / 2;
        double room = duty.hasCarriage()
                ? Carriage.length(duty, profile.pitch())
                        + duty.motion().stroke().orElse(0)
                        - 1e-3
                : 0;
        double nearest = Math.max(Math.max(limits.minCenter() - 1e-7, room), (first + second) * (1 + MARGIN));
        if (nearest > limits.maxCenter()) {
            return;
        }
        DriveInput input = duty.withTeeth(driver, driven);
        double fastest = Kinematics.of(input, profile.pitch()).velocity();
        if (profile.maxBeltSpeed().isPresent()
                && fastest > profile.maxBeltSpeed().get().value() * (1 + MARGIN)) {
            return;
        }
        Optional<PairDemand> demand = PairDemand.of(input, profile, 0, 0);
        if (demand.isEmpty()) {
            return;
        }
        double shortest = TwoPulleys.length(first, second, nearest);
        double longest = TwoPulleys.length(first, second, limits.maxCenter() + 1e-7);
        for (Offer offer : offers) {
            BeltVariant variant = offer.variant();
            LengthRun lengths = offer.lengths().on(profile, driver, driven);
            // An open belt's limits hold for its cut length, which the full calculation knows.
            boolean closed = variant.construction() != Construction.OPEN;
            int from = lengths.from(
                    closed && variant.minLength().isPresent()
                            ? Math.max(shortest, variant.minLength().get().value())
                            : shortest);
            int to = lengths.upTo(
                    closed && variant.maxLength().isPresent()
                            ? Math.min(longest, variant.maxLength().get().value())
                            : longest);
            if (from <= to) {
                new Runs(input, demand.get(), offer, lengths).add(from, to);
            }
        }
    }

    /** Cuts one pair's lengths into runs with the same teeth counted. */
    private final class Runs {
        private final DriveInput input;
        private final PairDemand weightless;
        private final Offer offer;
        private final LengthRun lengths;
        private final int driver;
        private final int driven;
        private final int cap;

        Runs(DriveInput input, PairDemand weightless, Offer offer, LengthRun lengths) {
            this.input = input;
            this.weightless = weightless;
            this.offer = offer;
            this.lengths = lengths;
            driver = input.wheels().get(0).teeth();
            driven = input.wheels().get(1).teeth();
            cap = (int) offer.variant().teethInMeshCap().value();
        }

        /** Each pulley's wrap only rises or only falls with length, so a run ends where bisection finds a change. */
        void add(int from, int to) {
            Mesh start = mesh(from);
            boolean settled = driver == driven || start.onDriver() == cap && start.onDriven() == cap;
            Mesh end = settled || from == to ? start : mesh(to);
            while (!start.equalsInTeeth(end)) {
                int same = start.index();
                Mesh other = end;
                while (other.index() - same > 1) {
                    Mesh middle = mesh((same + other.index()) >>> 1);
                    if (middle.equalsInTeeth(start)) {
                        same = middle.index();
                    } else {
                        other = middle;
                    }
                }
                addRun(start, same);
                start = other;
            }
            addRun(start, to);
        }

        private Mesh mesh(int index) {
            double center = lengths.center(index);
            double smaller = driver == driven
                    ? 180
                    : TwoPulleys.smallerWrap(lengths.driverRadius(), lengths.drivenRadius(), center);
            double onDriver = driver <= driven ? smaller : 360 - smaller;
            return new Mesh(
                    index,
                    center,
                    BeltType.teethCounted(driver * onDriver / 360, cap),
                    BeltType.teethCounted(driven * (360 - onDriver) / 360, cap));
        }

        private void addRun(Mesh mesh, int last) {
            double length = lengths.length(mesh.index());
            for (int i = 0; i < offer.widths().size(); i++) {
                BeltWidth width = offer.widths().get(i);
                double utilization = weightless.utilization(width, mesh.onDriver(), mesh.onDriven());
                if (utilization <= 1 + MARGIN && input.motion().mass().isPresent()) {
                    utilization = withBeltMass(width, length).utilization(width, mesh.onDriver(), mesh.onDriven());
                }
                if (utilization <= 1 + MARGIN && limits.allowsStock(profile, offer.variant(), width, driver, driven)) {
                    var proposal = new Proposal(profile, offer.variant(), width, driver, driven, length, mesh.center());
                    offer.groups()
                            .get(i)
                            .add(new Candidate(
                                    proposal,
                                    input.belt().count(),
                                    utilization * (1 - 1e-12),
                                    lengths,
                                    mesh.index(),
                                    last));
                }
            }
        }

        /** More mass never lessens the demand, so the run's shortest belt gives a bound for all of it. */
        private PairDemand withBeltMass(BeltWidth width, double length) {
            boolean cut = offer.variant().construction() == Construction.OPEN;
            double ends =
                    cut ? Carriage.clampedLength(input, profile.pitch()) - Carriage.length(input, profile.pitch()) : 0;
            return PairDemand.of(input, profile, Merits.massPerLength(profile, width.width()), length + ends)
                    .orElseThrow();
        }
    }
}
