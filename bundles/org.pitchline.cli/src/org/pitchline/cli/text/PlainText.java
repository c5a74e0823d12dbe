package org.pitchline.cli.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.pitchline.report.document.Block;
import org.pitchline.report.document.Cell;

/** Prints a report's blocks, and users' words, for a terminal. */
public record PlainText(PrintWriter out) {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    /** One line that cannot move the cursor, change a colour or pass for another line. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }

    public void line(String text) {
        out.println(printable(text).stripTrailing());
    }

    public void heading(String title) {
        out.println();
        line(title);
    }

    /** Breaks long text between words, with its further lines under its first. */
    public void wrapped(String lead, String text) {
        var current = new StringBuilder(lead);
        for (String word : printable(text).split(" +")) {
            if (current.length() > lead.length() && current.length() + word.length() > WIDTH) {
                line(current.toString());
                current = new StringBuilder(" ".repeat(lead.length()));
            }
            current.append(word).append(' ');
        }
        line(current.toString());
    }

    /** Prints nothing if there are no facts. */
    public void section(String title, Block.Facts facts) {
        if (!facts.facts().isEmpty()) {
            heading(title);
            rows(
                    facts.facts().stream()
                            .map(fact -> List.of(fact.label(), fact.value()))
                            .toList(),
                    column -> false);
        }
    }

    /** Prints nothing if there are no rows. */
    public void section(String title, Block.Table table) {
        if (!table.rows().isEmpty()) {
            heading(title);
            table(table);
        }
    }

    /** A line break in a column's title, as before its unit, is kept. */
    public void table(Block.Table table) {
        List<List<String>> rows = new ArrayList<>();
        List<String[]> titles = table.columns().stream()
                .map(column -> column.title().split("\n"))
                .toList();
        for (int i = 0;
                i < titles.stream().mapToInt(lines -> lines.length).max().orElse(0);
                i++) {
            int line = i;
            rows.add(titles.stream()
                    .map(lines -> line < lines.length ? lines[line] : "")
                    .toList());
        }
        table.rows().forEach(row -> rows.add(row.stream().map(Cell::text).toList()));
        rows(rows, column -> table.columns().get(column).numeric());
    }

    private void rows(List<List<String>> rows, IntPredicate numeric) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        for (List<String> row : rows) {
            var text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                text.append(INDENT).append(padded(row.get(column), widths[column], numeric.test(column)));
            }
            line(text.toString());
        }
    }

    /** Text that is too long stays whole. */
    public static String padded(String text, int width, boolean toTheRight) {
        String padding = " ".repeat(Math.max(0, width - text.length()));
        return toTheRight ? padding + text : text + padding;
    }
}
