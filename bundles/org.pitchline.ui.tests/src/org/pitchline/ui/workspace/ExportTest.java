package org.pitchline.ui.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.ui.driver.Dialogs;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;
import org.pitchline.ui.ide.fixes.OpenDrives;

class ExportTest {
    private static final String TITLE = "Export Belt Drives";

    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    @TempDir
    Path folder;

    @Test
    void theEditorExportsWhatItShowsInEveryFormat() throws Exception {
        DriveEditorPage editor = DriveEditorPage.open(workspace.example("roll-table.drive"));
        editor.enter("Width", "100");
        Dialogs.during(() -> editor.widgets().click("Export"), TITLE, dialog -> {
            choose(dialog, label -> true);
            dialog.click("Finish");
        });
        assertEquals(
                Stream.of("csv", "cycle.csv", "dxf", "html", "pdf", "step", "stl", "svg", "xlsx")
                        .map("roll-table."::concat)
                        .toList(),
                written());
        assertTrue(Files.readString(folder.resolve("roll-table.html")).contains("100 AT10 / 1600"));
        assertTrue(editor.editor().isDirty());
    }

    @Test
    void aMeshIsOfTheChosenPulleyAndItsGrooveIsSaidToBeUnconfirmed() throws Exception {
        DriveEditorPage editor = DriveEditorPage.open(workspace.example("roll-table.drive"));
        Dialogs.during(() -> editor.widgets().click("Export"), TITLE, dialog -> {
            choose(dialog, label -> label.contains("STL"));
            var pulley = (Combo) dialog.after("Pulley for STL:");
            assertEquals(List.of("motor", "roll"), List.of(pulley.getItems()));
            pulley.select(1);
            Widgets.send(pulley, SWT.Selection, new Event());
            dialog.first(Text.class, "the warning", text -> text.getText().contains("The groove is unconfirmed."));
            dialog.click("Finish");
        });
        assertEquals(List.of("roll-table-driven.stl"), written());
    }

    @Test
    void anEntryThatCannotBeReadStopsTheExport() throws Exception {
        DriveEditorPage editor = DriveEditorPage.open(workspace.example("roll-table.drive"));
        editor.enter("Power", "50 kww");
        Dialogs.during(() -> editor.widgets().click("Export"), TITLE, dialog -> {
            assertFalse(dialog.first(
                            Button.class, "Finish", button -> button.getText().contains("Finish"))
                    .isEnabled());
            awaitMessage(dialog, "The entry for Power in roll-table.drive cannot be read");
            dialog.click("Cancel");
        });
    }

    @Test
    void aCellThatIsBeingTypedIsExportedOrElseNamed() throws Exception {
        DriveEditorPage editor = DriveEditorPage.open(workspace.example("roll-table.drive"));
        Text cell = editor.typeTeeth(1, "4x");
        Dialogs.during(ExportTest::openWizard, TITLE, dialog -> {
            awaitMessage(dialog, "The entry for Teeth in roll-table.drive cannot be read");
            dialog.click("Cancel");
        });

        cell.setText("48");
        Dialogs.during(ExportTest::openWizard, TITLE, dialog -> {
            choose(dialog, label -> label.contains("list (CSV"));
            dialog.click("Finish");
        });

        // 2 · 620 mm + (36 + 48) / 2 · 10 mm
        assertTrue(Files.readString(folder.resolve("roll-table.csv")).contains("AT10 / 1660"));
    }

    @Test
    void drivesThatFailAreNamedWhetherOpenOrNotAndCanStillBeExported() throws Exception {
        workspace.write("closed.drive", TestWorkspace.rollTable(50));
        workspace.write("good.drive", TestWorkspace.rollTable(75));
        DriveEditorPage.open(workspace.example("roll-table.drive")).enter("Width", "50");

        Dialogs.during(ExportTest::openWizard, TITLE, dialog -> {
            choose(dialog, label -> label.contains("DXF"));
            awaitMessage(dialog, "roll-table.drive does not pass its checks");
            dialog.click("Select All");
            awaitMessage(dialog, "2 drives do not pass their checks, among them closed.drive");
            dialog.click("Finish");
        });

        assertEquals(List.of("closed.dxf", "good.dxf", "roll-table.dxf"), written());
    }

    @Test
    void ofTwoEditorsOnOneFileTheActiveOneIsExported() throws Exception {
        IFile file = workspace.example("roll-table.drive");
        DriveEditorPage first = DriveEditorPage.open(file);
        first.enter("Width", "50");
        DriveEditorPage.openAnother(file).enter("Width", "100");
        Ui.page().activate(first.editor());
        Dialogs.during(ExportTest::openWizard, TITLE, dialog -> {
            choose(dialog, label -> label.contains("list (CSV"));
            dialog.click("Finish");
        });
        assertTrue(Files.readString(folder.resolve("roll-table.csv")).contains("50 AT10 / 1600"));
    }

    @Test
    void anOpenDriveIsExportedWithItsCatalogueAsItIsNow() throws Exception {
        Path catalog = Files.writeString(folder.resolve("own.beltcatalog"), "<catalog format='2' name='Own'/>");
        Path drive = Files.writeString(
                folder.resolve("rolls.drive"),
                TestWorkspace.rollTable(75).replace("<belt", "<catalog path='own.beltcatalog'/><belt"));
        var editor = DriveEditorPage.of(IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(drive.toUri())));
        assertTrue(editor.session().result().ok());
        Files.delete(catalog);
        assertFalse(OpenDrives.sessionOf(editor.editor()).orElseThrow().result().ok());
    }

    @Test
    void manyDrivesGiveADrawingEachAndOnePartsList() throws Exception {
        workspace.example("roll-table.drive");
        workspace.write("copy.drive", TestWorkspace.rollTable(75));
        Dialogs.during(ExportTest::openWizard, TITLE, dialog -> {
            dialog.click("Select All");
            choose(dialog, label -> label.matches(".*(DXF|list \\(CSV).*"));
            dialog.click("Finish");
        });
        assertEquals(List.of("copy.dxf", "parts-list.csv", "roll-table.dxf"), written());
        assertEquals(
                1,
                Files.readAllLines(folder.resolve("parts-list.csv")).stream()
                        .filter(line -> line.contains("75 AT10 / 1600"))
                        .count());
    }

    @Test
    void aBrokenDriveIsReportedAndLeavesItsEarlierFileAndTheOthersAlone() throws Exception {
        workspace.example("roll-table.drive");
        workspace.write("broken.drive", TestWorkspace.rollTable(75).replace("\"75\"", "\"wide\""));
        Files.writeString(folder.resolve("broken.dxf"), "earlier");
        List<String> said = new ArrayList<>();
        Dialogs.during(ExportTest::openWizard, TITLE, dialog -> {
            dialog.click("Select All");
            choose(dialog, label -> label.matches(".*(DXF|list \\(CSV).*"));
            Runnable finish = () -> Dialogs.answer(() -> dialog.click("Finish"), "Replace Files", "Replace");
            said.add(Dialogs.answer(finish, "Export Failed", "OK"));
            dialog.click("Cancel");
        });
        assertTrue(said.get(0).contains("broken.drive, line 4"), said::toString);
        assertEquals(List.of("broken.dxf", "roll-table.dxf"), written());
        assertEquals("earlier", Files.readString(folder.resolve("broken.dxf")));
    }

    private static void awaitMessage(Widgets dialog, String part) {
        Ui.until(
                "the wizard says: " + part,
                () -> dialog.all(Text.class).stream()
                        .anyMatch(text -> text.getText().contains(part)));
    }

    private static void openWizard() {
        Ui.command("org.pitchline.ui.ide.export");
    }

    private void choose(Widgets dialog, Predicate<String> format) {
        for (Button box : new Widgets(dialog.first(Group.class)).all(Button.class)) {
            if (box.getSelection() != format.test(box.getText())) {
                Widgets.click(box);
            }
        }
        dialog.first(Text.class, "the folder", Text::getEditable).setText(folder.toString());
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
