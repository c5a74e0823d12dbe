package org.pitchline.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitchline.calc.order.OrderCodes;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.calc.result.FreeSpan;
import org.pitchline.calc.result.Pretension;
import org.pitchline.catalog.lookup.Figure;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.report.document.Block;
import org.pitchline.report.document.Block.Fact;
import org.pitchline.report.document.Cell;
import org.pitchline.report.drawing.Drawing;

/** The page that goes to the workshop: how to fit and tension the belt, and how to check that. */
final class FitterSheet {
    /** With more, the tables alone fill the page. */
    private static final int MOST_WHEELS_WITH_PICTURE = 7;

    /** In mm. */
    private static final double LEAST_READABLE_STRETCH = 0.5;

    private static final double PICTURE_HEIGHT = 220;
    private static final double[] METRIC_MARKS = {2000, 1000, 500, 200, 100, 50, 20};
    private static final double[] US_MARKS = {2032, 1016, 508, 254, 127, 50.8, 25.4};

    private FitterSheet() {}

    /** For a design with a pre-tension. */
    static List<Block> of(DriveResult result, UnitSystem units) {
        Design design = result.design();
        var figures = new FigureFormat(units);
        var tables = new ResultTables(design, units);
        Pretension pretension = design.pretension().orElseThrow();
        List<Fact> facts = new ArrayList<>();
        facts.add(figures.fact("Pre-tension of each span", Dimension.FORCE, pretension.force()));
        facts.add(figures.fact("Elongation", Dimension.STRAIN, pretension.elongation()));
        double marked = markedLength(pretension, units);
        pretension.elongation().ifPresent(elongation -> {
            facts.add(figures.fact("Mark on the slack belt", Dimension.LENGTH, marked));
            facts.add(figures.fact("Tension until it grows by", Dimension.LENGTH, marked * elongation / 1000));
        });
        pretension
                .vibratingMass()
                .ifPresent(mass -> facts.add(new Fact(
                        "Belt mass",
                        figures.text(Dimension.MASS_PER_LENGTH, mass.value())
                                + (mass.isEstimate() ? " (estimate)" : ""))));
        design.axis()
                .ifPresent(axis ->
                        facts.add(figures.fact("Carriage, from stroke start", Dimension.LENGTH, axis.position())));
        facts.addAll(tables.takeUp().facts());
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(Block.Level.PAGE, "Fitter's sheet"),
                new Block.Paragraph(Cell.of(
                        OrderCodes.belt(design)
                                .map(code -> design.input().belt().count() + " × " + code)
                                .orElse(""),
                        Cell.Style.STRONG)),
                new Block.Facts(facts),
                new Block.Heading(Block.Level.SECTION, "Spans of one belt"),
                tables.spans(),
                new Block.Heading(Block.Level.SECTION, "Shaft loads of all belts"),
                tables.shaftLoads(),
                new Block.Heading(Block.Level.SECTION, "Fitting"),
                new Block.Paragraph(Cell.of(notes(design, marked)))));
        if (design.input().wheels().size() <= MOST_WHEELS_WITH_PICTURE) {
            blocks.add(2, new Block.Picture(Drawing.fitting(result, units, Block.Picture.WIDTH, PICTURE_HEIGHT)));
        }
        return blocks;
    }

    /** The longest round length that fits on a free span. */
    private static double markedLength(Pretension pretension, UnitSystem units) {
        double longest =
                pretension.spans().stream().mapToDouble(FreeSpan::length).max().orElse(0);
        return Arrays.stream(units == UnitSystem.US ? US_MARKS : METRIC_MARKS)
                .filter(mark -> mark <= longest)
                .findFirst()
                .orElse(longest);
    }

    private static String notes(Design design, double marked) {
        List<String> notes = new ArrayList<>(List.of(
                "Align the shafts and the pulleys before the belt goes on.",
                "Slacken the take-up and lay the belt on by hand. Never lever or roll it over a flange."));
        design.axis()
                .ifPresent(axis -> notes.add("Clamp each end over at least " + axis.clampTeeth()
                        + " teeth, and put the carriage where this sheet states before you measure."));
        if (design.input().hasCarriage() && design.input().motion().incline() != 0) {
            notes.add(
                    "Prop up the carriage and any counterweight: the figures above hold with no weight hanging on the belt.");
        }
        if (design.input().kind() == DriveKind.CONVEYOR) {
            notes.add("Take all goods off. A span that lies on its guide cannot be plucked: use the marked length.");
        }
        if (design.input().belt().count() > 1) {
            notes.add("Line up the teeth of the parallel belts, and tension each one by itself.");
        }
        notes.add(
                "Tension at rest, by the marked length or by plucking a span. Move the drive by hand, and measure again.");
        if (marked * design.pretension().orElseThrow().elongation().orElse(0) / 1000 < LEAST_READABLE_STRETCH) {
            notes.add(
                    "The marked length grows too little to read with a rule: use a dial gauge, a tension meter or the take-up's travel.");
        }
        if (design.pretension()
                .orElseThrow()
                .vibratingMass()
                .filter(Figure::isEstimate)
                .isPresent()) {
            notes.add("The frequencies rest on an estimated belt mass. Trust the marked length, or weigh the belt.");
        }
        notes.add("Lock the take-up so that it cannot work loose.");
        notes.add("Under the peak load the slack span must not sag or flap. If it does, the pre-tension is too low.");
        return IntStream.range(0, notes.size())
                .mapToObj(i -> i + 1 + ". " + notes.get(i))
                .collect(Collectors.joining("\n"));
    }
}
