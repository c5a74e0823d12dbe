package org.pitchline.ui.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.pitchline.report.graphs.Graph;

/** Shows graphs in as many columns as fit, and scrolls when their rows do not. */
public final class ChartGrid extends ScrolledComposite {

    private static final int GAP = 10;
    private static final int MOST_COLUMNS = 3;

    private final Composite body;
    private final List<Chart> charts = new ArrayList<>();
    private final int leastWidth;
    private final int leastHeight;
    private int columns = 1;
    private int rows = 1;

    public ChartGrid(Composite parent) {
        this(parent, 330, 220);
    }

    /** With the least size of a graph, in pixels. */
    public ChartGrid(Composite parent, int leastWidth, int leastHeight) {
        super(parent, SWT.V_SCROLL);
        this.leastWidth = leastWidth;
        this.leastHeight = leastHeight;
        setBackground(parent.getBackground());
        body = new Composite(this, SWT.NONE);
        body.setBackground(parent.getBackground());
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        getVerticalBar().setIncrement(leastHeight / 8);
        addListener(SWT.Resize, event -> divide());
        body.addListener(SWT.Resize, event -> arrange());
    }

    public void show(List<Graph> graphs) {
        while (charts.size() > graphs.size()) {
            charts.remove(charts.size() - 1).dispose();
        }
        while (charts.size() < graphs.size()) {
            charts.add(new Chart(body));
        }
        for (int i = 0; i < graphs.size(); i++) {
            charts.get(i).show(Optional.of(graphs.get(i)));
        }
        divide();
    }

    /**
     * Works out the rows and columns. It must not be called from within a layout, which would ignore the new height.
     */
    private void divide() {
        // The columns go by the outer width, so that a scroll bar's coming and going cannot change them.
        int fitting = getSize().x
                / (getSize().y < 2 * leastHeight && charts.size() <= MOST_COLUMNS ? leastHeight : leastWidth);
        columns = Math.max(1, Math.min(Math.min(MOST_COLUMNS, charts.size()), fitting));
        rows = Math.max(1, (charts.size() + columns - 1) / columns);
        setMinHeight(rows * (leastHeight + GAP) + GAP);
        arrange();
    }

    private void arrange() {
        Rectangle area = body.getClientArea();
        int width = (area.width - GAP) / columns;
        int height = Math.min(width, (area.height - GAP) / rows);
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i).setBounds(GAP + i % columns * width, GAP + i / columns * height, width - GAP, height - GAP);
        }
    }
}
