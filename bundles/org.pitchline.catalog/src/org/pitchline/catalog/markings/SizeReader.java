package org.pitchline.catalog.markings;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchline.catalog.lookup.ProfileSeries;

/** Takes the numbers out of a marking, with the units and labels that say what they are. */
record SizeReader(Tokens tokens, ProfileMatch name) {
    private static final List<String> WIDTH_LABELS = List.of("W", "B", "WIDTH", "BREITE");
    private static final List<String> LENGTH_LABELS = List.of("L", "LP", "LW", "LENGTH", "LÄNGE");
    private static final List<String> TEETH_LABELS = List.of("T", "Z", "TEETH", "TOOTH", "ZÄHNE");

    enum Meaning {
        WIDTH,
        LENGTH,
        TEETH,
        /** A width or a length, with its unit. */
        MEASURE,
        BARE
    }

    /** @param value in mm if it has a unit */
    record Size(int index, double value, Meaning meaning) {}

    List<Size> takeAll() {
        return IntStream.of(tokens.free())
                .filter(index -> tokens.get(index).isNumber())
                .mapToObj(this::take)
                .toList();
    }

    private Size take(int index) {
        tokens.take(index, index + 1);
        double value = tokens.get(index).value();
        // B100MXL has 100 teeth.
        if (name.profile().series() == ProfileSeries.INCH
                        && index + 1 == name.from()
                        && takeWord(index - 1, List.of("B"))
                || takeWord(index - 1, List.of("Z"))
                || takeWord(index + 1, TEETH_LABELS)) {
            return new Size(index, value, Meaning.TEETH);
        }
        double unit = unitAt(index + 1);
        int after = index + (unit > 0 ? 2 : 1);
        tokens.take(index, after);
        double millimetres = unit > 0 ? value * unit : value;
        if (takeLabel(index, after, WIDTH_LABELS, "WIDE")) {
            return new Size(index, millimetres, Meaning.WIDTH);
        }
        if (takeLabel(index, after, LENGTH_LABELS, "LONG")) {
            return new Size(index, millimetres, Meaning.LENGTH);
        }
        return new Size(index, millimetres, unit > 0 ? Meaning.MEASURE : Meaning.BARE);
    }

    /** A label stands before its number, or after it where no other number follows: "width 6", "6 mm width". */
    private boolean takeLabel(int index, int after, List<String> labels, String adjective) {
        boolean last = !tokens.isFree(after + 1) || !tokens.get(after + 1).isNumber();
        return takeWord(index - 1, labels)
                || takeWord(after, List.of(adjective))
                || last && tokens.isFree(after) && tokens.get(after).word().length() > 2 && takeWord(after, labels);
    }

    private boolean takeWord(int index, List<String> words) {
        boolean found = tokens.isFree(index) && words.contains(tokens.get(index).word());
        if (found) {
            tokens.take(index, index + 1);
        }
        return found;
    }

    /**
     * The size in mm of the unit at an index; 0 if there is none. A capital M is not a metre: it marks an open belt, or
     * a pitch.
     */
    private double unitAt(int index) {
        if (!tokens.isFree(index)) {
            return 0;
        }
        return switch (tokens.get(index).word()) {
            case "MM" -> 1;
            case "CM" -> 10;
            case "M" ->
                tokens.get(index).typed().equals("m") && tokens.get(index - 1).value() <= 100 ? 1000 : 0;
            case "IN", "INCH", "\"" -> 25.4;
            default -> 0;
        };
    }
}
