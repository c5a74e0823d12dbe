package org.pitchline.report.content;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.calc.explain.Term;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.BearingLife;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.ShaftLoad;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.report.document.Block;
import org.pitchline.report.document.Cell;

/** The table of shafts and bearings. It has no rows unless a wheel has a permissible load or rated bearings. */
public final class BearingTable {
    private final Design design;
    private final FigureFormat figures;

    public BearingTable(Design design, UnitSystem units) {
        this.design = design;
        figures = new FigureFormat(units);
    }

    /** The wheels that have a permissible load or rated bearings. */
    public List<WheelInput> ratedWheels() {
        return design.pretension().stream()
                .flatMap(pretension -> design.input().wheels().stream()
                        .filter(wheel -> wheel.shaft().loadLimit().isPresent()
                                || pretension
                                        .shafts()
                                        .get(wheel.index())
                                        .bearings()
                                        .isPresent()))
                .toList();
    }

    /** A row for each of {@link #ratedWheels}. */
    public Block.Table bearings() {
        List<List<Cell>> rows = new ArrayList<>();
        for (WheelInput wheel : ratedWheels()) {
            ShaftLoad load = design.pretension().orElseThrow().shafts().get(wheel.index());
            rows.add(List.of(
                    Cell.of(wheel.name()),
                    figures.cell(Dimension.FORCE, load.peak().length()),
                    figures.cell(Dimension.FORCE, wheel.shaft().permissibleLoad()),
                    figures.cell(Dimension.FORCE, load.ofBearings(BearingLife::load)),
                    figures.cell(Dimension.ROTATIONAL_SPEED, load.ofBearings(BearingLife::speed)),
                    figures.cell(Dimension.LIFE, load.ofBearings(BearingLife::hours))));
        }
        return new Block.Table(
                List.of(
                        Block.Column.text("Shaft", 4),
                        figures.column("Peak load", Dimension.FORCE, 3).about(Term.PEAK_SHAFT_LOAD),
                        figures.column("Permissible", Dimension.FORCE, 3).about(Term.SHAFT_LOAD_LIMIT),
                        figures.column("Bearing load", Dimension.FORCE, 3).about(Term.BEARING_LOAD),
                        figures.column("Mean speed", Dimension.ROTATIONAL_SPEED, 3),
                        figures.column("Bearing life", Dimension.LIFE, 3).about(Term.BEARING_LIFE)),
                rows);
    }
}
