package org.pitchline.report.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.catalog.lookup.Basis;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.BeltWidth;
import org.pitchline.catalog.lookup.Figure;
import org.pitchline.catalog.lookup.Flexibility;
import org.pitchline.catalog.lookup.RatingRow;
import org.pitchline.catalog.lookup.RatingTable;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.report.document.Block;
import org.pitchline.report.document.Cell;

/** A profile's catalogue figures as tables. A figure that is not as printed has its basis in words, and in the caution style. */
public record ProfileTables(BeltProfile profile, UnitSystem units) {
    private static final Cell UNKNOWN = Cell.of("–");

    /** A row for each profile. */
    public static Block.Table overview(List<BeltProfile> profiles, UnitSystem units) {
        return new Block.Table(
                List.of(
                        text("Profile"),
                        column("Pitch", Dimension.LENGTH, units),
                        column("Tooth force", Dimension.SPECIFIC_FORCE, units),
                        column("Rated to", Dimension.ROTATIONAL_SPEED, units),
                        column("Widths", Dimension.LENGTH, units),
                        text("Constructions"),
                        text("Also")),
                profiles.stream()
                        .map(profile -> new ProfileTables(profile, units).summary())
                        .toList());
    }

    /** The limits and the section, then each construction's own figures. */
    public Block.Table limits() {
        List<List<Cell>> rows = new ArrayList<>();
        Flexibility flexibility = profile.flexibility();
        rows.add(figure("Least teeth of a pulley", Dimension.COUNT, flexibility.minTeeth()));
        rows.add(figure("Least teeth, with contraflexure", Dimension.COUNT, flexibility.minTeethContraflexure()));
        rows.add(figure("Least idler on the teeth", Dimension.LENGTH, flexibility.minIdlerOnTeeth()));
        rows.add(figure("Least idler on the back", Dimension.LENGTH, flexibility.minIdlerOnBack()));
        rows.add(figure("Highest belt speed", Dimension.VELOCITY, profile.maxBeltSpeed()));
        rows.add(figure("Lowest temperature", Dimension.TEMPERATURE, profile.minTemperature()));
        rows.add(figure("Highest temperature", Dimension.TEMPERATURE, profile.maxTemperature()));
        rows.add(figure(
                "Mass for 10 mm of width",
                Dimension.MASS_PER_LENGTH,
                profile.section().massPer10mm()));
        rows.add(figure(
                "Pitch less outside diameter",
                Dimension.LENGTH,
                profile.section().diameterOffset()));
        rows.add(figure("Tooth height", Dimension.LENGTH, profile.section().toothHeight()));
        rows.add(figure("Thickness", Dimension.LENGTH, profile.section().thickness()));
        for (BeltVariant variant : profile.variants()) {
            String of = ", " + variant.construction().getLiteral();
            rows.add(figure("Most teeth that count" + of, Dimension.COUNT, Optional.of(variant.teethInMeshCap())));
            rows.add(figure(
                    "Elongation at the allowable tension" + of, Dimension.STRAIN, Optional.of(variant.strain())));
            variant.minLength()
                    .ifPresent(any -> rows.add(figure("Least length" + of, Dimension.LENGTH, variant.minLength())));
            variant.maxLength()
                    .ifPresent(any -> rows.add(figure("Greatest length" + of, Dimension.LENGTH, variant.maxLength())));
            variant.rollLength()
                    .ifPresent(any -> rows.add(figure("Roll length" + of, Dimension.LENGTH, variant.rollLength())));
            variant.maxSpeed()
                    .ifPresent(any ->
                            rows.add(figure("Highest speed" + of, Dimension.ROTATIONAL_SPEED, variant.maxSpeed())));
        }
        return new Block.Table(
                List.of(text("Figure"), Block.Column.number("Value", 1), text("Basis"), text("Source")), rows);
    }

    /** Torque and power follow from the force. A row whose source misprints one of them says so. */
    public Block.Table ratings() {
        RatingTable rating = profile.rating();
        List<List<Cell>> rows = new ArrayList<>();
        for (RatingRow row : rating.rows()) {
            double force = row.force().value();
            boolean timeless = rating.allSpeeds() && rating.rows().size() == 1;
            rows.add(List.of(
                    timeless ? Cell.of("any") : number(Dimension.ROTATIONAL_SPEED, row.speed()),
                    number(Dimension.SPECIFIC_FORCE, force),
                    number(Dimension.SPECIFIC_TORQUE, RatingTable.specificTorque(force, profile.pitch())),
                    timeless
                            ? UNKNOWN
                            : number(
                                    Dimension.SPECIFIC_POWER,
                                    RatingTable.specificPower(force, profile.pitch(), row.speed())),
                    Misprints.at(profile, row.speed())
                            .map(note -> Cell.of(note, Cell.Style.CAUTION))
                            .orElse(basis(row.force())),
                    Cell.of(row.force().source())));
        }
        return new Block.Table(
                List.of(
                        column("Speed", Dimension.ROTATIONAL_SPEED, units),
                        column("Force", Dimension.SPECIFIC_FORCE, units),
                        column("Torque", Dimension.SPECIFIC_TORQUE, units),
                        column("Power", Dimension.SPECIFIC_POWER, units),
                        text("Basis"),
                        text("Source")),
                rows);
    }

    /** In the order of the variants and their widths. */
    public Block.Table widths() {
        return new Block.Table(
                List.of(
                        text("Construction"),
                        text("Trade name"),
                        column("Width", Dimension.LENGTH, units),
                        column("Allowable tension", Dimension.FORCE, units),
                        text("Basis"),
                        text("Source")),
                profile.variants().stream()
                        .flatMap(variant -> variant.widths().stream()
                                .map(width -> List.of(
                                        Cell.of(variant.construction().getLiteral()),
                                        Cell.of(variant.tradeName()),
                                        number(Dimension.LENGTH, width.width()),
                                        number(
                                                Dimension.FORCE,
                                                width.allowableTension().value()),
                                        basis(width.allowableTension()),
                                        Cell.of(width.allowableTension().source()))))
                        .toList());
    }

    /** In the order of the variants and their lengths. */
    public Block.Table stockLengths() {
        return new Block.Table(
                List.of(
                        text("Construction"),
                        column("Length", Dimension.LENGTH, units),
                        Block.Column.number("Teeth", 1),
                        text("Double-sided"),
                        text("Thicker backing")),
                profile.variants().stream()
                        .flatMap(variant -> variant.stockLengths().stream()
                                .map(length -> List.of(
                                        Cell.of(variant.construction().getLiteral()),
                                        number(Dimension.LENGTH, length.length()),
                                        number(Dimension.COUNT, length.teeth()),
                                        yes(length.doubleSided()),
                                        yes(length.thickerBacking()))))
                        .toList());
    }

    /** In the order of the profile's pulleys. */
    public Block.Table pulleys() {
        List<Block.Column> columns = new ArrayList<>(List.of(Block.Column.number("Teeth", 1), text("In stock")));
        Stream.of("Pitch Ø", "Outside Ø", "Flange Ø", "Hub Ø", "Width", "Bore", "Most bore")
                .forEach(title -> columns.add(column(title, Dimension.LENGTH, units)));
        columns.add(text("Source"));
        return new Block.Table(
                columns,
                profile.pulleys().stream()
                        .map(pulley -> List.of(
                                number(Dimension.COUNT, pulley.teeth()),
                                yes(pulley.inStock()),
                                number(Dimension.LENGTH, profile.pitchDiameter(pulley.teeth())),
                                size(pulley.outsideDiameter()),
                                size(pulley.flangeDiameter()),
                                size(pulley.hubDiameter()),
                                size(pulley.stockWidth()),
                                size(pulley.stockBore()),
                                size(pulley.maxBore()),
                                Cell.of(pulley.source())))
                        .toList());
    }

    private List<Cell> summary() {
        var widths = profile.variants().stream()
                .flatMap(variant -> variant.widths().stream())
                .mapToDouble(BeltWidth::width)
                .summaryStatistics();
        var also = new StringJoiner(", ");
        if (profile.doubleSided()) {
            also.add("double-sided");
        }
        if (!profile.pulleys().isEmpty()
                || profile.variants().stream()
                        .anyMatch(variant -> !variant.stockLengths().isEmpty())) {
            also.add("stock list");
        }
        return List.of(
                Cell.of(profile.name()),
                number(Dimension.LENGTH, profile.pitch()),
                number(Dimension.SPECIFIC_FORCE, profile.rating().force(0)),
                profile.rating().allSpeeds()
                        ? Cell.of("any")
                        : number(Dimension.ROTATIONAL_SPEED, profile.rating().lastSpeed()),
                widths.getCount() == 0
                        ? UNKNOWN
                        : number(Dimension.LENGTH, widths.getMin())
                                .then(Cell.of("–"))
                                .then(number(Dimension.LENGTH, widths.getMax())),
                Cell.of(profile.variants().stream()
                        .map(variant -> variant.construction().getLiteral())
                        .collect(Collectors.joining(", "))),
                Cell.of(also.toString()));
    }

    private List<Cell> figure(String name, Dimension dimension, Optional<Figure> figure) {
        return List.of(
                Cell.of(name),
                figure.map(known -> Cell.of(units.format(dimension.of(known.value()))))
                        .orElse(UNKNOWN),
                figure.map(ProfileTables::basis).orElse(Cell.of("not known", Cell.Style.CAUTION)),
                Cell.of(figure.map(Figure::source).orElse("")));
    }

    private Cell number(Dimension dimension, double value) {
        return Cell.of(units.number(dimension.of(value)));
    }

    private Cell size(OptionalDouble size) {
        return size.isPresent() ? number(Dimension.LENGTH, size.getAsDouble()) : UNKNOWN;
    }

    private static Cell basis(Figure figure) {
        return Cell.of(figure.basis().label(), figure.basis() == Basis.PRINTED ? Cell.Style.PLAIN : Cell.Style.CAUTION);
    }

    private static Cell yes(boolean yes) {
        return Cell.of(yes ? "yes" : "");
    }

    private static Block.Column text(String title) {
        return Block.Column.text(title, 1);
    }

    private static Block.Column column(String title, Dimension dimension, UnitSystem units) {
        return Block.Column.number(title + "\n" + units.symbol(dimension), 1);
    }
}
