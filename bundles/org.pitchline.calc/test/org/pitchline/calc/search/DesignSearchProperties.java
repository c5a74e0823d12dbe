package org.pitchline.calc.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.Outcome;
import org.pitchline.calc.RandomDrives;
import org.pitchline.calc.Sketch;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.rules.Rules;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.DrivePackage;
import org.pitchline.model.edit.Drives;

class DesignSearchProperties {
    private static final BeltCatalog CATALOG = Catalogs.shipped();
    private static final SearchLimits ROLL_TABLE = SearchLimits.of(1, 600, 640);

    @Property(seed = "51", tries = 24, shrinking = ShrinkingMode.OFF)
    void findsExactlyWhatTheExhaustiveSearchFinds(@ForAll long seed) {
        var random = new RandomDrives(seed);
        boolean moving = random.between(0, 3) < 1;
        Drive duty = (moving ? random.movingMass() : random.twoPulleys()).drive();
        if (duty.getKind() == DriveKind.OMEGA) {
            duty = Sketch.twoPulleys("T5", 20, 20, 300)
                    .moving(DriveKind.LINEAR, 3, 1, 5)
                    .motion(motion -> motion.setStroke(120.0))
                    .drive();
        }
        double center = random.between(30, 300);
        Set<String> profiles = new HashSet<>();
        IntStream.range(0, 3)
                .forEach(i -> profiles.add(
                        CATALOG.profiles().get((int) random.between(0, 12)).name()));
        SearchLimits limits = SearchLimits.of(
                        Math.pow(2, random.between(-1.5, 2.5)), center, center + random.between(5, 40))
                .withSizes(
                        OptionalDouble.of(random.between(60, 200)),
                        random.between(0, 1) < 0.5 ? OptionalDouble.empty() : OptionalDouble.of(50))
                .withParts(profiles, Set.of(), false);
        assertSameAsExhaustive(Calculator.standard(), duty, limits);
    }

    @Example
    void agreesWithTheExhaustiveSearchOnStockPartsAndUnderARuleOfTheUsersOwn() {
        Drive duty = Sketch.twoPulleys("T5", 20, 20, 100).power(0.03, 2000).drive();
        assertTrue(assertSameAsExhaustive(
                        Calculator.standard(),
                        duty,
                        SearchLimits.of(2, 15, 120).withParts(Set.of("T2.5"), Set.of(), true))
                > 0);
        Rule evenTeeth = (design, findings) -> {
            if (design.belt().orElseThrow().teeth().orElseThrow() % 4 != 0) {
                findings.error(
                        "own", Place.of(Place.Part.BELT, DrivePackage.Literals.BELT__LENGTH), "Not one of ours.");
            }
        };
        var calculator = new Calculator(
                Stream.concat(Rules.standard().stream(), Stream.of(evenTeeth)).toList());
        assertTrue(assertSameAsExhaustive(
                        calculator, duty, SearchLimits.of(3, 60, 90).withParts(Set.of("T5"), Set.of(), false))
                > 0);
    }

    @Example
    void listsTheBestOfEachProfileFirstAndEachPassesOnceApplied() {
        List<FoundDesign> designs = search(ROLL_TABLE, Aim.COMPACT).designs();
        long profiles = designs.stream()
                .map(design -> design.proposal().profile().name())
                .distinct()
                .count();
        assertEquals(
                profiles, designs.stream().takeWhile(FoundDesign::bestOfProfile).count());
        assertTrue(designs.get(0).unbeaten());
        // The catalogue's own answer, 75 AT10 on 36 teeth, fills 734.6 × 114.6 × 75 mm.
        assertTrue(designs.get(0).merits().volume() <= 6.32);
        for (FoundDesign design : designs) {
            Drive drive = rollTable();
            design.proposal().applyTo(drive);
            Outcome applied = Outcome.of(drive);
            assertEquals(List.of(), applied.errors());
            assertTrue(ROLL_TABLE.allowsCenter(applied.layout().centerDistance().orElseThrow()));
        }
    }

    @Example
    void saysWhichLimitBlocksAndWhatWouldJustDo() {
        SearchLimits tight = ROLL_TABLE
                .withSizes(OptionalDouble.of(120), OptionalDouble.of(50))
                .withParts(Set.of("AT10"), Set.of(), false)
                .withTolerance(0);
        List<String> obstacles = search(tight, Aim.COMPACT).obstacles().stream()
                .map(Message::toString)
                .toList();
        assertTrue(
                obstacles.get(0).startsWith("The largest width of 50 mm blocks: 75 mm would do"), obstacles.toString());
        // 50 mm need 59.37 · 36 / 50 = 42.7, so 43 teeth, of Ø136.87.
        assertTrue(
                obstacles.get(1).startsWith("The largest diameter of 120 mm blocks: 136.9 mm would do"),
                obstacles.toString());
        assertTrue(search(SearchLimits.of(40, 600, 640), Aim.COMPACT)
                .obstacles()
                .get(0)
                .toString()
                .startsWith("No belt in the catalogue"));
    }

    @Example
    void refusesADutyWithoutALoadAndCanBeCancelled() {
        var search = new DesignSearch(Calculator.standard(), CATALOG, Drives.twoPulleys(DriveKind.POWER));
        assertEquals(
                "Give the driver's speed.",
                search.run(ROLL_TABLE, Aim.LIGHT, 5, () -> false)
                        .problems()
                        .get(0)
                        .toString());
        assertThrows(
                CancellationException.class,
                () -> new DesignSearch(Calculator.standard(), CATALOG, rollTable())
                        .run(ROLL_TABLE, Aim.LIGHT, 5, () -> true));
    }

    private static int assertSameAsExhaustive(Calculator calculator, Drive duty, SearchLimits limits) {
        var exhaustive = new ExhaustiveSearch(calculator, CATALOG, duty, limits);
        List<FoundDesign> found = List.of();
        for (Aim aim : Aim.values()) {
            found = new DesignSearch(calculator, CATALOG, duty)
                    .run(limits, aim, 100, () -> false)
                    .designs();
            assertEquals(lines(exhaustive.designs(aim, 100)), lines(found), aim.label());
            if (found.isEmpty()) {
                break;
            }
        }
        return found.size();
    }

    private static List<String> lines(List<FoundDesign> designs) {
        return designs.stream()
                .map(design -> design.proposal() + " " + design.merits() + design.unbeaten() + design.bestOfProfile())
                .toList();
    }

    private static Drive rollTable() {
        return Sketch.rollTable().load(load -> load.setStartupTorque(300.0)).drive();
    }

    private static SearchOutcome search(SearchLimits limits, Aim aim) {
        return new DesignSearch(Calculator.standard(), CATALOG, rollTable())
                .run(limits, aim, DesignSearch.USUAL_LIMIT, () -> false);
    }
}
