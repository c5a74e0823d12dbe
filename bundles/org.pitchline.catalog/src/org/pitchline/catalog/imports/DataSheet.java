package org.pitchline.catalog.imports;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.catalog.table.TableFile;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.units.Dimension;

/**
 * What one table gives for one profile, in metric units and in rising order.
 *
 * @param name of the file, for messages
 * @param remarks on what was not read, or was assumed
 */
public record DataSheet(
        String name, List<Rating> ratings, List<Width> widths, List<Length> lengths, List<String> remarks) {
    public static final int MOST_ROWS = 10_000;

    /** A row of a rating table; one with no speed holds at every speed. */
    public record Rating(OptionalDouble speed, double force, OptionalDouble torque, OptionalDouble power) {}

    /** A width with its allowable tension. */
    public record Width(double width, double allowableTension) {}

    /** A stock length, by its length, its teeth, or both. */
    public record Length(OptionalDouble length, OptionalInt teeth, boolean doubleSided) {}

    /** Reads ratings, widths and stock lengths, which the headings tell apart. Those of other profiles are left out. */
    public static DataSheet read(TableFile table, String profile) throws IOException, FileFormatException {
        return new SheetReader(table, profile).read();
    }

    /** "48 ratings, 1 width". */
    public String summary() {
        return Stream.of(count(ratings, "rating"), count(widths, "width"), count(lengths, "stock length"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    /** The figures as they were read, a line for each kind, for the user to compare with the sheet. */
    public List<String> figures() {
        return Stream.of(
                        line(
                                ratings,
                                rating -> Dimension.SPECIFIC_FORCE.of(rating.force())
                                        + (rating.speed().isPresent()
                                                ? " at "
                                                        + Dimension.ROTATIONAL_SPEED.of(
                                                                rating.speed().getAsDouble())
                                                : "")),
                        line(
                                widths,
                                width -> Dimension.FORCE.of(width.allowableTension()) + " at "
                                        + Dimension.LENGTH.of(width.width())),
                        line(
                                lengths,
                                stock -> stock.length().isPresent()
                                        ? Dimension.LENGTH
                                                .of(stock.length().getAsDouble())
                                                .toString()
                                        : stock.teeth().getAsInt() + " teeth"))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static <T> String line(List<T> entries, Function<T, String> words) {
        return entries.stream().map(words).collect(Collectors.joining("; "));
    }

    private static Optional<String> count(List<?> entries, String noun) {
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.of(entries.size() + " " + noun + (entries.size() == 1 ? "" : "s"));
    }
}
