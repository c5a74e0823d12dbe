package org.pitchline.ui.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitchline.model.drive.Side;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.ui.driver.Dialogs;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Widgets;
import org.pitchline.ui.preferences.DisplayUnits;

class PartTableTest {
    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    private DriveEditorPage page;

    @BeforeEach
    void openRollTable() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
    }

    @Test
    void wheelsAreEditedByKeyboardAlone() {
        Table table = page.goTo("Wheels").table("Teeth");
        Widgets.select(table, 1);
        right(table, 2);
        Widgets.press(table, '4');
        assertEquals("4", entry(table).getText());
        finish(table, "48", SWT.TRAVERSE_TAB_NEXT);
        // A pulley has no diameter, so the tab leads to x.
        assertEquals("620", entry(table).getText());
        finish(table, "0.7 m", SWT.TRAVERSE_RETURN);

        assertEquals(
                List.of("2", "roll", "Pulley", "48", "–", "700"),
                Widgets.cells(table).get(1).subList(0, 6));
        Widgets.press(table, SWT.ALT | SWT.ARROW_UP);
        assertEquals("driven", page.drive().getWheels().get(0).getId());
    }

    @Test
    void unreadableCellStaysOpenAndSaysWhy() {
        Table table = page.goTo("Wheels").table("Teeth");
        Widgets.select(table, 0);
        right(table, 2);
        Widgets.press(table, SWT.F2);
        finish(table, "2.5", SWT.TRAVERSE_RETURN);
        assertTrue(page.widgets().texts().contains("Teeth: “2.5” is not a whole number."));

        Widgets.traverse(entry(table), SWT.TRAVERSE_ESCAPE);
        assertFalse(page.widgets().texts().contains("Teeth: “2.5” is not a whole number."));
        assertFalse(page.editor().isDirty());
    }

    @Test
    void theVerdictDoesNotPassACellThatIsStillBeingTyped() {
        Text cell = page.typeTeeth(0, "8");
        assertEquals("Press Enter to check the entry in “Teeth”", page.verdict().title());
        cell.setText("36");
        assertEquals("Passes all checks", page.verdict().title());
        finish(page.table("Teeth"), "8", SWT.TRAVERSE_RETURN);
        assertEquals("Fails", page.verdict().title());
    }

    @Test
    void savingTakesInTheOpenCell() throws Exception {
        page.typeTeeth(1, "48");
        assertTrue(page.editor().isDirty(), "Closing the editor must ask");

        page.save();

        assertTrue(workspace.project().getFile("roll-table.drive").readString().contains("teeth=\"48\""));
    }

    @Test
    void savingAsksAboutACellThatCannotBeRead() {
        Text cell = page.typeTeeth(1, "4x");

        assertTrue(
                Dialogs.answer(page::save, "Entry Cannot Be Read", "Correct It").contains("“4x” in “Teeth”"));

        assertEquals("4x", cell.getText());
        assertTrue(page.editor().isDirty());
    }

    @Test
    void addedWheelLeavesAValidPathAndDeletingItTakesItsTakeUp() {
        Table table = page.goTo("Wheels").table("Teeth");
        Widgets.select(table, 0);
        Widgets.press(table, SWT.INSERT);
        assertEquals("pulley 1", Widgets.cells(table).get(1).get(1));
        assertTrue(
                page.session().result().design().layout().orElseThrow().path().isPresent());

        page.widgets().click("Flip Side");
        assertEquals(Side.OUTSIDE, page.drive().getWheels().get(1).getSide());
        assertTrue(
                page.session().result().design().layout().orElseThrow().path().isPresent());

        page.widgets().choose("Adjustable wheel", "pulley 1");
        Widgets.press(table, SWT.DEL);
        assertEquals(2, table.getItemCount());
        assertNull(page.drive().getTakeUp());
        page.undo();
        assertSame(page.drive().getWheels().get(1), page.drive().getTakeUp().getWheel());
    }

    @Test
    void discAddsItsInertiaToTheShaft() {
        Widgets.select(page.goTo("Wheels").table("Teeth"), 1);
        Table discs = page.table("Density");
        Widgets.press(discs, SWT.INSERT);
        right(discs, 1);
        Widgets.press(discs, SWT.F2);
        finish(discs, "200", SWT.TRAVERSE_TAB_NEXT);
        finish(discs, "", SWT.TRAVERSE_TAB_NEXT);
        finish(discs, "50", SWT.TRAVERSE_RETURN);

        // m · r² / 2 of 12.33 kg of steel
        assertEquals(0.06165, page.session().result().design().wheels().get(1).inertia(), 1e-4);
    }

    @Test
    void ownLoadCaseCanGovern() {
        Table table = page.goTo("Load Cases").table("Power flows back");
        page.widgets().click("Add");
        right(table, 3);
        Widgets.press(table, SWT.F2);
        finish(table, "600", SWT.TRAVERSE_RETURN);

        List<String> own = Widgets.cells(page.table("Design force")).get(2);
        assertEquals("case 1 (governs)", own.get(0));
        // 2000 · 600 Nm / 114.59 mm
        assertEquals("10472", own.get(4));
        assertEquals("Fails", page.verdict().title());
    }

    @Test
    void everyColumnAndStepIsInSightOnALaptopsScreen() throws Exception {
        var gantry = DriveEditorPage.open(workspace.example("gantry-axis.drive"));
        // The size of the editor in a window of 1366 × 768.
        var frame = (Composite) gantry.widgets().root();
        GridLayoutFactory.fillDefaults().applyTo(frame);
        frame.getChildren()[0].setLayoutData(new GridData(1110, 460));
        frame.layout();
        for (UnitSystem units : UnitSystem.values()) {
            DisplayUnits.set(units);
            assertInSight(gantry.goTo("Wheels").table("Teeth"));
            assertInSight(gantry.goTo("Motor").table("Distance"));
            gantry.goTo("Results").widgets().all(Table.class).forEach(PartTableTest::assertInSight);
        }
    }

    @Test
    void theFirstClickOnARowMovesNothing() throws Exception {
        var failing = DriveEditorPage.open(
                workspace.write("few.drive", TestWorkspace.rollTable(75).replaceFirst("teeth=\"36\"", "teeth=\"8\"")));
        Table table = failing.goTo("Wheels").table("Teeth");
        int height = table.getSize().y;
        Widgets.select(table, 0);
        assertEquals(height, table.getSize().y, table.getItemHeight() / 2.0);
    }

    @Test
    void theWheelsOfAnEmptyDriveShowNoErrors() throws Exception {
        var empty = DriveEditorPage.open(
                workspace.write("empty.drive", "<drive format='2'><wheel id='a'/><wheel id='b'/></drive>"));
        assertEquals(
                List.of("1", "a", "Pulley", ""),
                Widgets.cells(empty.goTo("Wheels").table("Teeth")).get(0).subList(0, 4));
    }

    private static void assertInSight(Table table) {
        var gc = new GC(table);
        List<String> cut = Stream.of(table.getItems())
                .map(TableItem::getText)
                .filter(name -> gc.textExtent(name).x > table.getColumn(0).getWidth())
                .toList();
        gc.dispose();
        assertEquals(List.of(), cut);
        int width = Stream.of(table.getColumns())
                .limit(table.getColumnCount() - 1)
                .mapToInt(TableColumn::getWidth)
                .sum();
        assertTrue(width < table.getSize().x, width + " px of columns in " + table.getSize());
        int height = table.getHeaderHeight() + table.getItemCount() * table.getItemHeight();
        assertTrue(height < table.getSize().y, height + " px of rows in " + table.getSize());
    }

    private static void right(Table table, int times) {
        for (int i = 0; i < times; i++) {
            Widgets.press(table, SWT.ARROW_RIGHT);
        }
    }

    private static Text entry(Table table) {
        return new Widgets(table).first(Text.class);
    }

    private static void finish(Table table, String text, int key) {
        entry(table).setText(text);
        Widgets.traverse(entry(table), key);
    }
}
