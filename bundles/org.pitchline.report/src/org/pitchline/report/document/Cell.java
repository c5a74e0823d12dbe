package org.pitchline.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A piece of text. Only {@link #formula} reads anything into its text, so a user's words always stay as they are.
 *
 * @param bar a utilisation to show beside it, 1 at the limit
 */
public record Cell(List<Run> runs, OptionalDouble bar) {
    private static final Pattern SUBSCRIPT = Pattern.compile("_([\\p{L}\\p{Nd}]+)");

    /** Text of one style. */
    public record Run(String text, Style style) {}

    /** How a run is set. */
    public enum Style {
        PLAIN,
        SUBSCRIPT,
        STRONG,
        MUTED,
        MUTED_SUBSCRIPT,
        GOOD,
        BAD,
        CAUTION
    }

    public static Cell of(String text) {
        return of(text, Style.PLAIN);
    }

    public static Cell of(String text, Style style) {
        return new Cell(List.of(new Run(text, style)), OptionalDouble.empty());
    }

    /** The product's own text, in which an underscore starts a subscript. */
    public static Cell formula(String text, boolean muted) {
        List<Run> runs = new ArrayList<>();
        Matcher subscript = SUBSCRIPT.matcher(text);
        int from = 0;
        while (subscript.find()) {
            runs.add(new Run(text.substring(from, subscript.start()), muted ? Style.MUTED : Style.PLAIN));
            runs.add(new Run(subscript.group(1), muted ? Style.MUTED_SUBSCRIPT : Style.SUBSCRIPT));
            from = subscript.end();
        }
        runs.add(new Run(text.substring(from), muted ? Style.MUTED : Style.PLAIN));
        return new Cell(List.copyOf(runs), OptionalDouble.empty());
    }

    public Cell then(Cell more) {
        return new Cell(Stream.concat(runs.stream(), more.runs.stream()).toList(), bar);
    }

    public Cell withBar(double utilization) {
        return new Cell(runs, OptionalDouble.of(utilization));
    }

    /** As plain text. */
    public String text() {
        var text = new StringBuilder();
        runs.forEach(
                run -> text.append(run.style() == Style.SUBSCRIPT || run.style() == Style.MUTED_SUBSCRIPT ? "_" : "")
                        .append(run.text()));
        return text.toString();
    }
}
