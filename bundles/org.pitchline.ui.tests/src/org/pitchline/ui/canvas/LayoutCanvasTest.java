package org.pitchline.ui.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.result.Layout;
import org.pitchline.model.drive.Side;
import org.pitchline.model.drive.Wheel;
import org.pitchline.model.drive.WheelKind;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Widgets;
import org.pitchline.ui.edits.WheelEdits;
import org.pitchline.ui.session.DriveSelection;

class LayoutCanvasTest {
    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    private DriveEditorPage page;
    private DrawingSheet sheet;

    @Test
    void dragIsFollowedLiveAndUndoneInOneStep() throws Exception {
        open("roll-table.drive");
        mouse(SWT.MouseDown, new Point(620, 0));
        mouse(SWT.MouseMove, new Point(560, 0));
        mouse(SWT.MouseMove, new Point(400, 0));
        double live = layout().centerDistance().orElseThrow();
        assertEquals(400, live, 2 * sheet.viewport().gridStep(UnitSystem.METRIC));
        // Equal pulleys of 36 teeth: L = 2a + 360.
        assertTrue(page.verdict().detail().startsWith("BRECOFLEX 75 AT10 / " + Math.round(2 * live + 360)));

        mouse(SWT.MouseUp, new Point(400, 0));
        assertTrue(page.editor().isDirty());
        page.undo();
        assertEquals("620", page.shown("Centre distance"));
        assertFalse(page.editor().isDirty());
    }

    @Test
    void escapeCancelsADragAndAClickMovesNothing() throws Exception {
        open("roll-table.drive");
        mouse(SWT.MouseDown, new Point(620, 0));
        mouse(SWT.MouseMove, new Point(400, 50));
        Widgets.press(sheet, SWT.ESC);
        mouse(SWT.MouseUp, new Point(400, 50));
        click(new Point(0, 0));

        assertEquals(new DriveSelection.OfWheel("driver"), page.session().selection());
        assertEquals(620, layout().centerDistance().orElseThrow(), 1e-6);
        assertFalse(page.session().commands().canUndo());
    }

    @Test
    void withNoTakeUpADraggedWheelSnapsToAWholeBelt() throws Exception {
        page = DriveEditorPage.open(workspace.write("three.drive", """
                <drive format="1">
                  <belt profile="T10"/>
                  <wheel id="a" teeth="30"/>
                  <wheel id="b" teeth="30" x="400"/>
                  <wheel id="c" teeth="30" x="0" y="300"/>
                </drive>
                """));
        sheet = page.widgets().first(DrawingSheet.class);
        mouse(SWT.MouseDown, new Point(0, 300));
        mouse(SWT.MouseMove, new Point(130, 240));
        mouse(SWT.MouseUp, new Point(130, 240));

        Wheel moved = page.drive().getWheels().get(2);
        // Equal pulleys: the triangle of the centres, and one circumference.
        double length =
                400 + Math.hypot(moved.getX(), moved.getY()) + Math.hypot(400 - moved.getX(), moved.getY()) + 300;
        assertEquals(130, moved.getX(), 50);
        assertEquals(10 * Math.rint(length / 10), length, 0.01);
    }

    @Test
    void idlerIsAddedOnTheClickedSpanFlippedAndDeleted() throws Exception {
        open("roll-table.drive");
        click(new Point(310, 57.3));
        choose("Add &Idler");
        Wheel idler = page.drive().getTakeUp().getWheel();
        assertEquals(WheelKind.IDLER, idler.getKind());
        assertTrue(idler.getY() > 57.3 && layout().path().isPresent());

        choose("&Flip Side");
        assertEquals(Side.INSIDE, idler.getSide());
        assertTrue(layout().path().isPresent());

        Widgets.press(sheet, SWT.DEL);
        assertEquals(2, page.drive().getWheels().size());
        assertEquals("Passes all checks", page.verdict().title());
    }

    @Test
    void aWheelIsAddedAtAClickBesideTheBeltAndDraggedOntoAnotherSpan() throws Exception {
        page = DriveEditorPage.open(workspace.write(
                "three.drive",
                TestWorkspace.rollTable(75).replace("<load", "<wheel id='top' teeth='36' x='310' y='400'/><load")));
        sheet = page.widgets().first(DrawingSheet.class);
        click(new Point(200, -90));
        double pixel = 1 / sheet.viewport().scale();
        choose("Add &Idler");
        Wheel idler = page.drive().getWheels().get(1);
        assertEquals(200, idler.getX(), 4 * pixel);
        assertEquals(-90, idler.getY(), 4 * pixel);

        // On a small sheet, a pixel would be more than the idler.
        sheet.show(Viewport.centered(new Point(310, 150), 0.4, sheet.getSize().x, sheet.getSize().y));
        mouse(SWT.MouseDown, layout().wheels().get(1).center());
        mouse(SWT.MouseMove, new Point(535, 255));
        mouse(SWT.MouseUp, new Point(535, 255));
        assertEquals(2, page.drive().getWheels().indexOf(idler));
        assertTrue(layout().path().isPresent());

        page.undo();
        assertEquals(1, page.drive().getWheels().indexOf(idler));
    }

    @Test
    void anArmGetsAPivotThatCanBeDraggedAndTheSolvedPositionIsAdopted() throws Exception {
        open("foil-converter.drive");
        page.session()
                .edit(
                        "slide",
                        drive -> new WheelEdits(drive, page.session().result().design())
                                .makeAdjustable(drive.getTakeUp().getWheel()));
        page.goTo("Wheels").widgets().choose("It moves", "On an arm");
        sheet = page.widgets().first(DrawingSheet.class);
        Point pivot = new Point(
                page.drive().getTakeUp().getPivotX(), page.drive().getTakeUp().getPivotY());
        Point target = pivot.plus(pivot.minus(
                layout().wheels().get(layout().takeUp().orElseThrow().wheel()).center()));
        mouse(SWT.MouseDown, pivot);
        mouse(SWT.MouseMove, target);
        mouse(SWT.MouseUp, target);
        double step = sheet.viewport().gridStep(UnitSystem.METRIC);
        assertEquals(target.x(), page.drive().getTakeUp().getPivotX(), step);
        assertEquals(target.y(), page.drive().getTakeUp().getPivotY(), step);

        choose("Adopt the Take-&up Position");
        assertEquals(7500, layout().enteredLength().orElseThrow(), 0.01);
    }

    @Test
    void aPivotThatLeavesTheBeltNoFitCanBeDraggedAgainAndAnotherWheelGetsItsOwn() throws Exception {
        page = DriveEditorPage.open(workspace.write("arm.drive", """
                <drive format="2">
                  <belt profile="AT5" length="1100"/>
                  <wheel id="driver" teeth="25"/>
                  <wheel id="idler" kind="idler" diameter="60" x="176" y="8" side="outside"/>
                  <wheel id="driven" teeth="40" x="400"/>
                  <wheel id="top" teeth="25" x="188" y="192"/>
                  <takeUp wheel="idler" mode="swing" pivotX="100" pivotY="60"/>
                  <load speed="1400" power="1.5"/>
                </drive>
                """));
        sheet = page.widgets().first(DrawingSheet.class);
        assertTrue(layout().path().isEmpty());
        mouse(SWT.MouseDown, new Point(100, 60));
        mouse(SWT.MouseMove, new Point(100, -50));
        mouse(SWT.MouseUp, new Point(100, -50));
        assertEquals(-50, page.drive().getTakeUp().getPivotY(), sheet.viewport().gridStep(UnitSystem.METRIC));

        page.goTo("Wheels").widgets().choose("Adjustable wheel", "top");
        var pivot = new Point(
                page.drive().getTakeUp().getPivotX(), page.drive().getTakeUp().getPivotY());
        // An arm of 1.5 diameters, each 25 × 5 mm / π.
        assertEquals(59.7, pivot.minus(new Point(188, 192)).length(), 1);
    }

    @Test
    void keysSelectMoveAndZoom() throws Exception {
        open("roll-table.drive");
        double scale = sheet.viewport().scale();
        Widgets.press(sheet, '+');
        assertEquals(1.25 * scale, sheet.viewport().scale(), 1e-9);
        Widgets.press(sheet, '0');
        assertEquals(scale, sheet.viewport().scale(), 1e-9);

        double step = sheet.viewport().gridStep(UnitSystem.METRIC);
        Widgets.press(sheet, SWT.PAGE_DOWN);
        Widgets.press(sheet, SWT.PAGE_DOWN);
        Widgets.press(sheet, SWT.ARROW_RIGHT);
        assertEquals(620 + step, page.drive().getWheels().get(1).getX(), 1e-9);
    }

    private void open(String example) throws Exception {
        page = DriveEditorPage.open(workspace.example(example));
        sheet = page.widgets().first(DrawingSheet.class);
    }

    private Layout layout() {
        return page.session().result().design().layout().orElseThrow();
    }

    private void choose(String text) {
        Widgets.send(sheet.getMenu(), SWT.Show, new Event());
        Widgets.click(Arrays.stream(sheet.getMenu().getItems())
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow());
    }

    private void click(Point at) {
        mouse(SWT.MouseDown, at);
        mouse(SWT.MouseUp, at);
    }

    private void mouse(int type, Point at) {
        Point pixel = sheet.pixelOf(at);
        Widgets.mouse(sheet, type, new org.eclipse.swt.graphics.Point((int) Math.round(pixel.x()), (int)
                Math.round(pixel.y())));
    }
}
