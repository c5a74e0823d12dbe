package org.pitchline.ui.ide.batch;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pitchline.ui.theme.Mark;
import org.pitchline.ui.theme.Palette;

/** Lists a preview's rows, and under them the selected row's problems in full. */
final class PreviewTable extends Composite {
    private static final int ROWS_SHOWN = 8;
    private static final int DETAIL_LINES = 3;

    private final Label summary;
    private final Button onlyProblems;
    private final Table table;
    private final Text details;
    private Optional<Preview> preview = Optional.empty();
    private List<Preview.Line> lines = List.of();

    PreviewTable(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
        summary = new Label(this, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(summary);
        onlyProblems = new Button(this, SWT.CHECK);
        onlyProblems.setText(Messages.onlyProblems);
        onlyProblems.addListener(SWT.Selection, event -> fill());

        table = new Table(this, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        var pixels = new PixelConverter(table);
        addColumn(Messages.row, SWT.LEFT, pixels.convertWidthInCharsToPixels(8));
        addColumn(Messages.name, SWT.LEFT, pixels.convertWidthInCharsToPixels(20));
        addColumn(Messages.result, SWT.LEFT, pixels.convertWidthInCharsToPixels(14));
        addColumn(Messages.belt, SWT.LEFT, pixels.convertWidthInCharsToPixels(32));
        addColumn(Messages.toothShear, SWT.RIGHT, pixels.convertWidthInCharsToPixels(14));
        addColumn(Messages.problems, SWT.LEFT, pixels.convertWidthInCharsToPixels(20));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(pixels.convertWidthInCharsToPixels(124), ROWS_SHOWN * table.getItemHeight())
                .applyTo(table);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, lines.get(event.index)));
        table.addListener(SWT.Selection, event -> showDetails());

        details = new Text(this, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(1, DETAIL_LINES * details.getLineHeight())
                .applyTo(details);
    }

    /** Shows no rows, and says why. */
    void clear(String state) {
        preview = Optional.empty();
        summary.setText(state);
        fill();
    }

    void show(Preview shown) {
        preview = Optional.of(shown);
        summary.setText(shown.summary());
        fill();
    }

    private void addColumn(String title, int alignment, int width) {
        var column = new TableColumn(table, alignment);
        column.setText(title);
        column.setWidth(width);
    }

    private void fill() {
        lines = preview.stream()
                .flatMap(each -> each.lines().stream())
                .filter(line -> !onlyProblems.getSelection() || !line.problems().isEmpty())
                .toList();
        onlyProblems.setEnabled(preview.isPresent());
        table.removeAll();
        table.setItemCount(lines.size());
        IntStream.range(0, lines.size())
                .filter(row -> lines.get(row).mark() == Mark.ERROR)
                .findFirst()
                .ifPresent(table::setSelection);
        showDetails();
    }

    private void fill(TableItem item, Preview.Line line) {
        item.setText(new String[] {
            Integer.toString(line.number()),
            line.name().replaceAll("\\R", " "),
            line.mark().glyph() + " " + line.verdict(),
            line.belt(),
            line.toothShear(),
            String.join(" ", line.problems()).replaceAll("\\R", " ")
        });
        item.setForeground(2, line.mark().color(Palette.of(table)));
    }

    /** Shows the selected row's problems and the remarks on the table. With neither, it explains how to write a table. */
    private void showDetails() {
        int selected = table.getSelectionIndex();
        List<String> problems = selected < 0 ? List.of() : lines.get(selected).problems();
        List<String> texts = Stream.concat(problems.stream(), preview.stream().flatMap(each -> each.remarks().stream()))
                .toList();
        details.setText(texts.isEmpty() ? Messages.columns : String.join("\n", texts));
    }
}
