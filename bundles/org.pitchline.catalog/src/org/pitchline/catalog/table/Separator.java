package org.pitchline.catalog.table;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stands between the cells of a table in text. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** As a table comes out of a PDF. */
    SPACES('\t'),
    /** A single column. */
    NONE('\t');

    private static final Pattern QUOTED = Pattern.compile("(?<![^\\t;|,\\n\\r]) *+\"[^\"]*+(?:\"\"[^\"]*+)*+\"");
    private static final Pattern SPACED_NUMBERS =
            Pattern.compile("\\d++(?:[.,]\\d++)?+(?:\\h++\\d++(?:[.,]\\d++)?+)++");
    private static final Pattern GROUPED_NUMBER = Pattern.compile("[1-9]\\d?\\h\\d{3}(?:[.,]\\d+)?");
    private static final Pattern SEPARATING_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)|,[^,/]*+,");
    /** Spaces separate cells, except inside a heading such as "Rpm, n (min -1)" or "F spez". */
    private static final Pattern GAP = Pattern.compile("(?<![,\\h])\\h++(?![(\\[]|spe[zc]|zul|[^(\\[]{0,40}[)\\]])");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Detects the separator from the start of the text. */
    static Separator of(String start) {
        List<String> lines = QUOTED.matcher(start)
                .replaceAll("q")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        for (Separator declared : List.of(TAB, SEMICOLON, BAR, COMMA)) {
            if (!lines.isEmpty() && lines.get(0).equalsIgnoreCase("sep=" + declared.character)) {
                return declared;
            }
        }
        // Commas may be decimal marks, so they count only where they give rows of equal length.
        long evenRows = lines.stream()
                .map(COMMA::countIn)
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
        Separator other = Stream.of(TAB, SEMICOLON, BAR)
                .max(Comparator.comparingLong(each -> each.linesIn(lines)))
                .orElseThrow();
        if (other.linesIn(lines) >= Math.max(1, evenRows)) {
            return other;
        }
        long spaced = lines.stream()
                .map(String::strip)
                .filter(line -> SPACED_NUMBERS.matcher(line).matches()
                        && !GROUPED_NUMBER.matcher(line).matches())
                .count();
        if (spaced > 0
                && spaced
                        >= lines.stream()
                                        .filter(line ->
                                                Character.isDigit(line.strip().charAt(0)))
                                        .count()
                                / 2.0
                && spaced >= evenRows) {
            return SPACES;
        }
        return lines.stream().anyMatch(line -> SEPARATING_COMMA.matcher(line).find()) ? COMMA : NONE;
    }

    char character() {
        return character;
    }

    /** Splits a field of the CSV parser into its cells. */
    String[] split(String field) {
        return this == SPACES ? GAP.split(field.strip()) : new String[] {field};
    }

    private long countIn(String line) {
        return line.chars().filter(c -> c == character).count();
    }

    private long linesIn(List<String> lines) {
        return lines.stream().filter(line -> line.indexOf(character) >= 0).count();
    }
}
