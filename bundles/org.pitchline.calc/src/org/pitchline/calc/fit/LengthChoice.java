package org.pitchline.calc.fit;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.sizing.BeltLengths;
import org.pitchline.catalog.lookup.Availability;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.StockLength;
import org.pitchline.model.drive.Construction;

/** The closed belts to try for a length of path. A drive that names no construction is offered the moulded belts too. */
final class LengthChoice {
    private final ChosenBelt belt;
    private final boolean doubleSided;
    private final NavigableMap<Integer, Construction> listed = new TreeMap<>();

    /** A belt to try. */
    record Candidate(double length, Construction construction) {}

    LengthChoice(Design design) {
        belt = design.belt().orElseThrow();
        doubleSided = design.input().belt().doubleSided();
        belt.variant().ifPresent(variant -> list(variant, OptionalDouble.empty()));
        if (design.input().belt().construction().isEmpty()) {
            belt.profile().variant(Construction.MOLDED).ifPresent(variant -> list(variant, belt.width()));
        }
    }

    /** The listed belt of that length, or else those on either side of it and the nearest that is made to order. */
    List<Candidate> around(double path) {
        int nearest = (int) Math.max(1, Math.round(path / pitch()));
        boolean isListed = listed.containsKey(nearest);
        if (isListed && Math.abs(nearest * pitch() - path) <= BeltLengths.TYPING_TOLERANCE) {
            return List.of(candidate(nearest));
        }
        var teeth = new TreeSet<>(listedBeside(path, path));
        if (teeth.isEmpty() || !isListed && availability(nearest) == Availability.MADE_TO_ORDER) {
            teeth.add(nearest);
        }
        return teeth.stream().map(this::candidate).toList();
    }

    List<Candidate> listedBetween(double shortest, double longest) {
        return listed.keySet().stream()
                .filter(teeth -> teeth >= fewest(shortest) && teeth <= most(longest))
                .map(this::candidate)
                .toList();
    }

    /** Up to {@code limit} belts that are made in a range, the shortest first. */
    List<Candidate> madeBetween(double shortest, double longest, int limit) {
        return IntStream.rangeClosed(fewest(shortest), most(longest))
                .filter(teeth -> listed.containsKey(teeth) || availability(teeth) != Availability.NOT_MADE)
                .limit(limit)
                .mapToObj(this::candidate)
                .toList();
    }

    /** The listed belts next below and above a range. */
    List<Candidate> beside(double shortest, double longest) {
        return listedBeside(shortest, longest).stream().map(this::candidate).toList();
    }

    private List<Integer> listedBeside(double shortest, double longest) {
        return Stream.of(listed.floorKey(most(shortest)), listed.ceilingKey(fewest(longest)))
                .filter(Objects::nonNull)
                .toList();
    }

    private void list(BeltVariant variant, OptionalDouble width) {
        for (StockLength each : variant.listedLengths()) {
            if (variant.availability(each.length(), width, doubleSided) == Availability.LISTED) {
                listed.putIfAbsent(each.teeth(), variant.construction());
            }
        }
    }

    private Availability availability(int teeth) {
        return belt.variant()
                .map(variant -> variant.availability(teeth * pitch(), OptionalDouble.empty(), doubleSided))
                .orElse(Availability.NOT_MADE);
    }

    private Candidate candidate(int teeth) {
        return new Candidate(BeltLengths.of(teeth, pitch()), listed.getOrDefault(teeth, belt.construction()));
    }

    private int fewest(double length) {
        return (int) Math.ceil(length / pitch() - 1e-9);
    }

    private int most(double length) {
        return (int) Math.floor(length / pitch() + 1e-9);
    }

    private double pitch() {
        return belt.profile().pitch();
    }
}
