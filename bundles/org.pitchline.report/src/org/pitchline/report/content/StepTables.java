package org.pitchline.report.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pitchline.calc.explain.Explanation;
import org.pitchline.calc.explain.Step;
import org.pitchline.catalog.lookup.Basis;
import org.pitchline.model.units.Quantity;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.report.document.Block;
import org.pitchline.report.document.Block.Column;
import org.pitchline.report.document.Cell;

/** The calculation step by step, and the catalogue figures behind it. */
public final class StepTables {
    private StepTables() {}

    /** A heading and a table for each section. Formulas are metric; in US units the result is given in both. */
    public static List<Block> steps(Explanation explanation, UnitSystem units) {
        List<Block> blocks = new ArrayList<>();
        Set<String> notes = new HashSet<>();
        for (Explanation.Section section : explanation.sections()) {
            blocks.add(new Block.Heading(Block.Level.SECTION, section.title()));
            List<List<Cell>> rows = section.steps().stream()
                    .map(step -> row(step, units, notes))
                    .toList();
            blocks.add(new Block.Table(
                    List.of(Column.text("", 5.6), Column.text("", 11.2), Column.number("", 3.2)), rows));
        }
        return blocks;
    }

    public static Block.Table citations(Explanation explanation, UnitSystem units) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Step.Citation citation : explanation.citations()) {
            rows.add(List.of(
                    Cell.of(citation.label()),
                    Cell.of(units.format(citation.value())),
                    Cell.of(
                            citation.basis().label(),
                            citation.basis() == Basis.PRINTED ? Cell.Style.PLAIN : Cell.Style.CAUTION),
                    Cell.of(citation.source())));
        }
        return new Block.Table(
                List.of(
                        Column.text("Figure", 7.6),
                        Column.number("Value", 2.8),
                        Column.text("Basis", 3.8),
                        Column.text("Source", 5.8)),
                rows);
    }

    /** A formula's note is printed only the first time that it occurs. */
    private static List<Cell> row(Step step, UnitSystem units, Set<String> notes) {
        String text = step.pattern().isEmpty() ? step.symbol() : step.symbol() + " = " + step.formula();
        boolean twoLines = text.length() + step.withValues().length() > 56;
        Cell formula = Cell.formula(
                step.pattern().isEmpty() ? text : text + (twoLines ? "\n= " : " = ") + step.withValues(), false);
        if (step.pattern().isEmpty() && !step.citations().isEmpty()) {
            Step.Citation citation = step.citations().get(0);
            formula = formula.then(
                    Cell.of("   " + citation.source() + ", " + citation.basis().label(), Cell.Style.MUTED));
        }
        if (!step.note().isEmpty() && (notes.add(step.note()) || step.pattern().isEmpty())) {
            formula = formula.then(Cell.formula((step.pattern().isEmpty() ? "   " : "\n") + step.note(), true));
        }
        Quantity result = Math.abs(step.result().value()) < 1e-9
                ? step.result().dimension().of(0)
                : step.result();
        Cell value = Cell.of(UnitSystem.METRIC.format(result), Cell.Style.STRONG);
        if (!units.symbol(result.dimension()).equals(UnitSystem.METRIC.symbol(result.dimension()))) {
            value = value.then(Cell.of("\n" + units.format(result)));
        }
        return List.of(
                Cell.of(step.title()),
                formula,
                step.isEstimate() ? value.then(Cell.of("\nestimate", Cell.Style.CAUTION)) : value);
    }
}
