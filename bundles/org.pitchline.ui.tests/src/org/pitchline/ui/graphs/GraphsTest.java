package org.pitchline.ui.graphs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.report.graphs.Graph;
import org.pitchline.report.graphs.ProfileGraphs;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;
import org.pitchline.ui.preferences.DisplayUnits;

class GraphsTest {
    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    @Test
    void thePageFollowsTheDriveAndTheUnits() throws Exception {
        var page = DriveEditorPage.open(workspace.example("roll-table.drive")).goTo("Graphs");
        assertEquals(6, page.widgets().all(Chart.class).size());
        Chart capacity = page.widgets().first(Chart.class);
        Ui.until("the graph is painted", capacity::isPainted);
        // At rest: 12 teeth · 7.5 cm · 73.5 N/cm.
        assertEquals(6615, atRest(capacity), 0.01);

        page.session().edit("Narrow", drive -> drive.getBelt().setWidth(50.0));
        assertEquals(4410, atRest(capacity), 0.01);
        DisplayUnits.set(UnitSystem.US);
        assertEquals(991.4, atRest(capacity), 0.05);

        page.session().edit("Clear", drive -> drive.getBelt().setProfile(null));
        assertEquals(List.of(), page.widgets().all(Chart.class));
    }

    @Test
    void aClickPicksTheMarkUnderItAndNothingBesideIt() {
        var shell = new Shell(Ui.display());
        try {
            shell.setLayout(new FillLayout());
            var chart = new Chart(shell);
            shell.setSize(400, 300);
            shell.open();
            var marks =
                    List.of(new org.pitchline.calc.geometry.Point(1, 1), new org.pitchline.calc.geometry.Point(9, 5));
            var axis = new Graph.Axis("mm", false);
            chart.show(Optional.of(
                    new Graph("Two marks", axis, axis, List.of(new Graph.Curve("marks", Graph.Style.MARKS, marks)))));
            List<Chart.Spot> picked = new ArrayList<>();
            chart.onPick(picked::add);
            Ui.until("the graph is painted", chart::isPainted);
            Point first = chart.locationOf(new Chart.Spot(0, 0)).orElseThrow();
            Point second = chart.locationOf(new Chart.Spot(0, 1)).orElseThrow();
            assertTrue(second.x > first.x && second.y < first.y);

            Widgets.mouse(chart, SWT.MouseDown, new Point(first.x, second.y));
            Widgets.mouse(chart, SWT.MouseDown, new Point(second.x - 3, second.y + 3));
            assertEquals(List.of(new Chart.Spot(0, 1)), picked);
        } finally {
            shell.dispose();
        }
    }

    @Test
    void graphsKeepTheirHeightAndScrollWhereThereIsNoRoom() {
        var shell = new Shell(Ui.display());
        try {
            var grid = new ChartGrid(shell);
            grid.setSize(900, 60);
            grid.show(ProfileGraphs.of(Catalogs.shipped().profile("T5").orElseThrow(), UnitSystem.METRIC));
            Chart chart = new Widgets(grid).first(Chart.class);
            assertTrue(chart.getSize().y > 100, "in one row");
            grid.setSize(300, 60);
            assertTrue(chart.getSize().y > 200, "in one column");
        } finally {
            shell.dispose();
        }
    }

    private static double atRest(Chart capacity) {
        return capacity.graph().orElseThrow().curves().get(0).points().get(0).y();
    }
}
