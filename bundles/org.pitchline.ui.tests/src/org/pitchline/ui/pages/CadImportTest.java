package org.pitchline.ui.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.model.drive.Drive;
import org.pitchline.ui.driver.Dialogs;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;

class CadImportTest {
    private static final String TITLE = "Import Wheels from CAD";
    private static final int MILLIMETRES = 4;

    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    @TempDir
    Path folder;

    private DriveEditorPage page;

    @Test
    void theUserSaysWhichCirclesAreWheelsAndTheyJoinTheLoopAsOneUndoStep() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
        // AT10: 36 teeth are 114.59 at the pitch circle; 30 are 93.63 outside, here with a flange of 102.
        Path file = drawing(
                MILLIMETRES,
                "10 20 114.59",
                "700 20 114.59",
                "350 500 102",
                "350 500 93.63",
                "350 -60 130",
                "90 300 9");
        importing(file, dialog -> {
            assertEquals(List.of("", "motor", "roll", "", ""), wheelColumn(dialog));
            say(dialog, 0, "New flat idler");
            say(dialog, 3, "New pulley");
            assertEquals("New pulley, 30 teeth", wheelColumn(dialog).get(3));
        });
        assertEquals(
                List.of(
                        "motor 10.0 20.0 36 inside",
                        "pulley 1 350.0 500.0 30 inside",
                        "roll 700.0 20.0 36 inside",
                        "idler 1 350.0 -60.0 130.0 outside"),
                wheels());
        assertTrue(
                page.session().result().design().layout().orElseThrow().path().isPresent());
        page.undo();
        assertFalse(page.editor().isDirty());
    }

    @Test
    void importingAgainMovesTheWheelsAndKeepsAllElse() throws Exception {
        page = DriveEditorPage.open(workspace.example("foil-converter.drive"));
        Drive expected = EcoreUtil.copy(page.drive());
        expected.getWheels().get(0).setX(0.0);
        expected.getWheels().get(2).setX(640.0);
        expected.getWheels().get(3).setY(930.0);
        Path file = drawing(
                MILLIMETRES,
                "0 0 229.18",
                "100 900 210.08",
                "640 450 203.72",
                "900 930 300",
                "1300 450 190.99",
                "1700 900 184.62",
                "2000 2000 12",
                "-300 40 12");
        importing(
                file,
                dialog -> dialog.first(
                        Text.class, "the warning", text -> text.getText().endsWith("stay where they are: tensioner.")));
        assertTrue(EcoreUtil.equals(expected, page.drive()), wheels()::toString);
    }

    @Test
    void wheelsOfOneSizeKeepTheirRolesInADrawingWithAnotherOrigin() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
        // The motor's circle lies nearer to where the roll has been.
        importing(drawing(MILLIMETRES, "700 50 114.59", "1340 50 114.59"), dialog -> {});
        assertEquals(List.of("motor 700.0 50.0 36 inside", "roll 1340.0 50.0 36 inside"), wheels());
    }

    @Test
    void aWheelThatTheEnteredBeltKeepsFromItsCircleIsNamed() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
        page.session().edit("Length", drive -> drive.getBelt().setLength(1600.0));
        // On 36 teeth of AT10, 1600 mm give (1600 − 360) / 2 = 620 mm.
        importing(
                drawing(MILLIMETRES, "0 0 114.59", "700 0 114.59"),
                dialog -> dialog.first(
                        Text.class,
                        "the warning",
                        text -> text.getText().contains("roll will lie 80 mm from its circle")));
    }

    @Test
    void aDrawingWithNoUnitIsGivenOneAndCanGiveTheSizes() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
        importing(drawing(0, "0 0 5.0128", "30 1 3.7596"), dialog -> {
            dialog.first(Text.class, "the warning", text -> text.getText().contains("names no unit"));
            choose(dialog, "Unit of the drawing:", "in");
            dialog.click("Also take");
        });
        assertEquals(List.of("motor 0.0 null 40 inside", "roll 762.0 25.4 30 inside"), wheels());
    }

    @Test
    void aDamagedDrawingChangesNothing() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
        Path file = drawing(MILLIMETRES, "0 far 10");
        var wheels = new WheelImport(Ui.window().getShell(), page.session());
        assertTrue(
                Dialogs.answer(() -> wheels.read(file), "Import Wheels", "OK").contains("“far” is not a number"));
        assertFalse(page.editor().isDirty());
    }

    @Test
    void theDialogOpensItsPartOfTheManual() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
        Path file = drawing(MILLIMETRES, "10 20 114.59", "700 20 114.59");

        importing(file, dialog -> assertEquals("Wheels from CAD", Dialogs.helpAt(dialog.first(Table.class))));
    }

    private void importing(Path file, Consumer<Widgets> user) {
        Dialogs.during(
                () -> new WheelImport(Ui.window().getShell(), page.session()).read(file),
                TITLE,
                user.andThen(dialog -> dialog.click("Import")));
    }

    private static void say(Widgets dialog, int row, String use) {
        Widgets.select(dialog.first(Table.class), row);
        choose(dialog, "Selected circle:", use);
    }

    private static void choose(Widgets dialog, String label, String choice) {
        var combo = (Combo) dialog.after(label);
        combo.select(combo.indexOf(choice));
        Widgets.send(combo, SWT.Selection, new Event());
    }

    private static List<String> wheelColumn(Widgets dialog) {
        return Widgets.cells(dialog.first(Table.class)).stream()
                .map(row -> row.get(1))
                .toList();
    }

    private List<String> wheels() {
        return page.drive().getWheels().stream()
                .map(wheel -> wheel.getName() + " " + wheel.getX() + " " + wheel.getY() + " "
                        + (wheel.getTeeth() == null
                                ? wheel.getDiameter()
                                : wheel.getTeeth().toString()) + " "
                        + wheel.getSide())
                .toList();
    }

    /** Each circle is its x, y and diameter. */
    private Path drawing(int unit, String... circles) throws IOException {
        var text = new StringBuilder("0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n" + unit + "\n0\nENDSEC\n");
        text.append("0\nSECTION\n2\nENTITIES\n");
        for (String circle : circles) {
            String[] figures = circle.split(" ");
            text.append("0\nCIRCLE\n10\n%s\n20\n%s\n40\n%s\n"
                    .formatted(figures[0], figures[1], Double.parseDouble(figures[2]) / 2));
        }
        return Files.writeString(folder.resolve("LAYOUT.DXF"), text.append("0\nENDSEC\n0\nEOF\n"));
    }
}
