package org.pitchline.ui.layout;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/**
 * Gives a table's columns the width of their texts. In a narrow table the headings take two lines, and then long
 * names are cut, so that the figures stay in sight.
 */
public final class ColumnFit {
    private static final int PADDING = 14;
    /** For the border, and the empty last column that GTK stretches. */
    private static final int MARGIN = 20;

    private static final String SHORTEST_NAME = "n".repeat(8);

    private final Table table;
    private final int nameColumn;
    private final IntFunction<String> leastText;
    private List<String> headings = List.of();

    /** @param leastText for each column, a text for which it has room even if its cells are shorter */
    public ColumnFit(Table table, int nameColumn, IntFunction<String> leastText) {
        this.table = table;
        this.nameColumn = nameColumn;
        this.leastText = leastText;
        table.addListener(SWT.Resize, event -> fit());
    }

    /** Call it when the headings or the cells have changed. */
    public void show(List<String> newHeadings) {
        headings = newHeadings;
        fit();
    }

    /** The height of the headings. GTK knows it only once they are on the screen. */
    public int headerHeight() {
        boolean twoLines = Stream.of(table.getColumns())
                .anyMatch(column -> column.getText().contains("\n"));
        return Math.max(table.getHeaderHeight(), table.getItemHeight() * (twoLines ? 5 : 3) / 2);
    }

    private void fit() {
        if (headings.isEmpty() || table.getColumnCount() < headings.size()) {
            return;
        }
        var gc = new GC(table);
        try {
            int room = table.getSize().x > 0 ? table.getSize().x - MARGIN : Integer.MAX_VALUE;
            List<String> shown = headings;
            int[] widths = widths(gc, shown);
            // Windows has no headings of two lines.
            if (IntStream.of(widths).sum() > room && !Util.isWindows()) {
                shown = headings.stream()
                        .map(heading -> inTwoLines(gc, heading))
                        .toList();
                widths = widths(gc, shown);
            }
            int spare = room - IntStream.of(widths).sum();
            int shortest = Math.min(widths[nameColumn], gc.textExtent(SHORTEST_NAME).x + PADDING);
            widths[nameColumn] = Math.max(shortest, widths[nameColumn] + Math.min(0, spare));
            int extra = Math.max(0, Math.min(PADDING, spare / widths.length));
            for (int i = 0; i < widths.length; i++) {
                set(table.getColumn(i), shown.get(i), widths[i] + extra);
            }
        } finally {
            gc.dispose();
        }
    }

    /** Breaks a heading at the space that makes it narrowest. */
    private static String inTwoLines(GC gc, String heading) {
        return IntStream.range(0, heading.length())
                .filter(at -> heading.charAt(at) == ' ')
                .mapToObj(at -> heading.substring(0, at) + "\n" + heading.substring(at + 1))
                .min(Comparator.comparingInt(broken -> headingWidth(gc, broken)))
                .orElse(heading);
    }

    private static void set(TableColumn column, String heading, int width) {
        String text = heading.replace("&", "&&");
        if (!column.getText().equals(text)) {
            column.setText(text);
        }
        if (column.getWidth() != width) {
            column.setWidth(width);
        }
    }

    private int[] widths(GC gc, List<String> shown) {
        return IntStream.range(0, shown.size())
                .map(column -> Math.max(headingWidth(gc, shown.get(column)), cellWidth(gc, column)) + PADDING)
                .toArray();
    }

    /** GTK's headings are bold. */
    private static int headingWidth(GC gc, String heading) {
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        return gc.textExtent(heading).x;
    }

    private int cellWidth(GC gc, int column) {
        gc.setFont(table.getFont());
        Stream<String> cells = Stream.of(table.getItems()).map(item -> item.getText(column));
        return Stream.concat(Stream.of(leastText.apply(column)), cells)
                .mapToInt(text -> gc.textExtent(text).x)
                .max()
                .orElseThrow();
    }
}
