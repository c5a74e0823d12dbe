package org.pitchline.catalog.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchline.catalog.lookup.RatingFactors;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.QuantityFormatException;
import org.pitchline.model.units.QuantityParser;
import org.pitchline.model.units.StoredValues;
import org.pitchline.model.units.UnitSystem;

/** The figures that a user types beside a data sheet, as options or in the wizard. Blank text gives none. */
public final class TypedFigures {
    /** A comma separates pairs only if another pair follows, so that it can be a decimal mark too. */
    private static final Pattern PAIR =
            Pattern.compile("\\G\\s*([^:;]+):([^:;]+?)(?:;\\s*|[,\\s]+(?=[^,:;\\s]+(?:\\h?(?:mm|in))?\\h?:)|$)");

    private static final String WIDTH_FORM = "Give the width and its allowable tension, as in 20:2000.";

    private final List<DataSheet.Width> widths = new ArrayList<>();
    private final NavigableMap<Double, Double> widthFactors = new TreeMap<>();
    private final List<RatingFactors.LengthBand> lengthFactors = new ArrayList<>();
    private final NavigableMap<Integer, Double> meshFactors = new TreeMap<>();
    private final Map<ProfileFigure, Double> figures = new EnumMap<>(ProfileFigure.class);
    private GridTitle title = GridTitle.NONE;
    private boolean bareWidth;

    /** Takes the text of one option or field. */
    @FunctionalInterface
    public interface Entry {
        void read(String text) throws ImportException;
    }

    private record Pair(String key, String value) {}

    /** "20:2000 30:3100". A width alone is that of a table of power or torque. */
    public void widths(String text) throws ImportException {
        if (title.width().isEmpty() && text.strip().matches("[\\d.,]+\\h?(mm|in)?")) {
            tableWidth(text);
            bareWidth = true;
            return;
        }
        for (Pair pair : pairs(text, WIDTH_FORM)) {
            widths.add(
                    new DataSheet.Width(number(pair.key(), Dimension.LENGTH), number(pair.value(), Dimension.FORCE)));
        }
    }

    /** "15:1.9 25:3.4". */
    public void widthFactors(String text) throws ImportException {
        for (Pair pair : pairs(text, "Give the width and its factor, as in 15:1.9.")) {
            putFactor(widthFactors, number(pair.key(), Dimension.LENGTH), pair);
        }
    }

    /** "..440:0.8 441..550:0.9 551..:1", or one factor for all lengths. */
    public void lengthFactors(String text) throws ImportException {
        if (text.strip().matches("\\d([.,]\\d+)?")) {
            lengthFactors.add(
                    new RatingFactors.LengthBand(0, Double.POSITIVE_INFINITY, number(text, Dimension.NUMBER)));
            return;
        }
        for (Pair pair : pairs(text, "Give a range of lengths and its factor, as in 441..550:0.9.")) {
            TextRange range = TextRange.of(pair.key());
            lengthFactors.add(new RatingFactors.LengthBand(
                    range.from().isEmpty() ? 0 : number(range.from(), Dimension.LENGTH),
                    range.to().isEmpty() ? Double.POSITIVE_INFINITY : number(range.to(), Dimension.LENGTH),
                    number(pair.value(), Dimension.NUMBER)));
        }
    }

    /** "5:0.8 4:0.6". */
    public void meshFactors(String text) throws ImportException {
        for (Pair pair : pairs(text, "Give the teeth in mesh and their factor, as in 5:0.8.")) {
            putFactor(meshFactors, (int) number(pair.key(), Dimension.COUNT), pair);
        }
    }

    public Entry of(ProfileFigure figure) {
        return text -> {
            if (!text.isBlank()) {
                figures.put(figure, number(text, figure.dimension()));
            }
        };
    }

    /** Takes the unit of a table of power or torque. */
    public void tableUnit(String text) throws ImportException {
        title = new GridTitle(text.strip(), title.width());
        if (!text.isBlank() && title.measure().isEmpty()) {
            throw new ImportException(
                    StoredValues.quoted(text) + " is no unit of torque or power. Use Nm, lbf·in, kW, W or hp.");
        }
    }

    /** Takes the belt width that a table of power or torque is printed for. */
    public void tableWidth(String text) throws ImportException {
        if (!text.isBlank()) {
            title = new GridTitle(title.unit(), OptionalDouble.of(number(text, Dimension.LENGTH)));
        }
    }

    public GridTitle title() {
        return title;
    }

    /**
     * The sheets that were read with {@link #title}, followed by a sheet of the typed figures if there are any. That
     * sheet's name is for messages.
     */
    public List<DataSheet> after(List<DataSheet> read, String name) throws ImportException {
        if (!title.equals(GridTitle.NONE)
                && read.stream().allMatch(sheet -> sheet.grid().isEmpty())) {
            throw new ImportException(
                    bareWidth
                            ? WIDTH_FORM
                            : "A table's unit or width is given, but no table of power or torque was found.");
        }
        return Stream.concat(read.stream(), sheet(name).stream()).toList();
    }

    private Optional<DataSheet> sheet(String name) {
        return Optional.of(new DataSheet(
                        name,
                        List.of(),
                        Optional.empty(),
                        new RatingFactors(widthFactors, lengthFactors, meshFactors),
                        List.copyOf(widths),
                        List.of(),
                        Collections.unmodifiableMap(new EnumMap<>(figures)),
                        List.of()))
                .filter(sheet -> !sheet.isEmpty());
    }

    private static <K> void putFactor(Map<K, Double> factors, K key, Pair pair) throws ImportException {
        double factor = number(pair.value(), Dimension.NUMBER);
        if (factors.computeIfAbsent(key, any -> factor) != factor) {
            throw new ImportException("There are two factors for " + pair.key() + ".");
        }
    }

    private static List<Pair> pairs(String typed, String form) throws ImportException {
        String text = typed.strip().replaceAll("(?<![<>])=", ":");
        List<Pair> pairs = new ArrayList<>();
        Matcher pair = PAIR.matcher(text);
        int end = 0;
        while (pair.find()) {
            pairs.add(new Pair(pair.group(1).strip(), pair.group(2).strip()));
            end = pair.end();
        }
        if (end < text.length()) {
            throw new ImportException(form);
        }
        return pairs;
    }

    private static double number(String text, Dimension dimension) throws ImportException {
        try {
            double value = QuantityParser.parse(text.strip(), dimension, UnitSystem.METRIC);
            if (value <= 0) {
                throw new ImportException(StoredValues.quoted(text) + " must be more than 0.");
            }
            return value;
        } catch (QuantityFormatException e) {
            throw new ImportException(e.getMessage());
        }
    }
}
