package org.pitchline.ui.files;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.ui.catalog.editor.CatalogEditor;
import org.pitchline.ui.driver.Dialogs;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;

class RecoveryTest {
    private static final String TITLE = "Unsaved Changes";

    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    private IFile file;
    private DriveEditorPage page;

    @BeforeEach
    void openRollTable() throws Exception {
        file = workspace.write("a.drive", TestWorkspace.rollTable(75));
        page = DriveEditorPage.open(file);
    }

    @AfterEach
    void removeCopies() throws IOException {
        for (RecoveryCopy copy : RecoveryCopy.leftOver()) {
            copy.delete();
        }
    }

    @Test
    void changesComeBackUnsavedWithTheTextThatWasBeingTyped() throws Exception {
        page.enter("Width", "50");
        page.goTo("Document")
                .widgets()
                .first(Text.class, "notes", text -> (text.getStyle() & SWT.MULTI) != 0)
                .setText("Ask the fitter");
        killOnceCopied("Ask the fitter");
        assertTrue(answer("Restore").contains("Machine/a.drive, edited"));
        assertEquals("50", restored().shown("Width"));
        assertEquals("Ask the fitter", restored().drive().getNotes());
        assertEquals(TestWorkspace.rollTable(75), file.readString());
        assertEquals(List.of(), RecoveryCopy.leftOver());
        assertTrue(isCopied("Ask the fitter"), "A second crash must lose nothing either");
        restored().save();
        assertTrue(file.readString().contains("width=\"50\""));
        assertEquals(List.of(), copies());
    }

    @Test
    void aCatalogueOutsideTheWorkspaceComesBack(@TempDir Path folder) throws Exception {
        Path path = Files.writeString(folder.resolve("größe 1.beltcatalog"), "<catalog format='1' name='Stores'/>");
        var editor = (CatalogEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(path.toUri()));
        editor.session().orElseThrow().edit("Rename", catalog -> catalog.setName("Plant 2"));
        killOnceCopied("Plant 2");
        answer("Restore");
        Ui.page().saveEditor(Ui.page().getActiveEditor(), false);
        assertTrue(Files.readString(path).contains("Plant 2"));
        Ui.page().closeAllEditors(false);
    }

    @Test
    void aNumberThatWasBeingTypedInAFieldComesBack() throws Exception {
        page.widgets().type("Width", "50");
        killOnceCopied("width=\"50\"");

        answer("Restore");

        assertEquals("50", restored().shown("Width"));
    }

    @Test
    void aNumberThatWasBeingTypedInACellComesBack() throws Exception {
        Text cell = page.typeTeeth(1, "48");
        Ui.until("the copy is written", () -> isCopied("teeth=\"48\""));
        assertEquals("48", cell.getText(), "The user can go on typing");
        assertEquals(36, page.drive().getWheels().get(1).getTeeth());
        assertFalse(page.session().commands().canUndo());
        killOnceCopied("teeth=\"48\"");

        answer("Restore");

        assertEquals(48, restored().drive().getWheels().get(1).getTeeth());
    }

    @Test
    void aCellThatCannotBeReadKeepsNoOtherChangeOutOfTheCopy() throws Exception {
        page.enter("Width", "50");
        page.typeTeeth(1, "4x");
        killOnceCopied("width=\"50\"");

        answer("Restore");

        assertEquals(36, restored().drive().getWheels().get(1).getTeeth());
    }

    @Test
    void textThatWasBeingTypedInACatalogueComesBack() throws Exception {
        IFile stores = workspace.write("own.beltcatalog", "<catalog format='2' name='Stores'/>");
        var editor = (CatalogEditor) IDE.openEditor(Ui.page(), stores);
        Ui.settle();
        new Widgets(editor.getAdapter(Control.class)).type("Name", "Plant 2");
        Ui.until("the copy is written", () -> isCopied("Plant 2"));
        assertEquals("Stores", editor.session().orElseThrow().catalog().getName());
        killOnceCopied("Plant 2");

        answer("Restore");
        Ui.page().saveEditor(Ui.page().getActiveEditor(), false);

        assertTrue(stores.readString().contains("Plant 2"));
    }

    @Test
    void aFileThatHasChangedSinceIsNotOverwrittenUnasked() throws Exception {
        killAfterAnEdit();
        workspace.write("a.drive", TestWorkspace.rollTable(100));
        assertTrue(answer("Restore").contains("has changed since"));
        Dialogs.answer(restored()::save, "File Changed", "Cancel");
        assertEquals("50", restored().shown("Width"));
        assertEquals(TestWorkspace.rollTable(100), file.readString());
    }

    @Test
    void changesOutliveTheirFile() throws Exception {
        killAfterAnEdit();
        file.delete(true, null);
        assertTrue(answer("Restore").contains("is gone"));
        assertEquals("50", restored().shown("Width"));
        restored().save();
        assertEquals(TestWorkspace.rollTable(50), file.readString());
    }

    @Test
    void onlyDiscardGivesACopyUp() throws Exception {
        killAfterAnEdit();
        Dialogs.during(
                () -> Recovery.offer(Ui.page()),
                TITLE,
                dialog -> dialog.root().getShell().close());
        answer("Ask at the Next Start");
        assertEquals(1, RecoveryCopy.leftOver().size());
        answer("Discard");
        assertEquals(List.of(), copies());
        assertEquals(0, Ui.page().getEditorReferences().length);
    }

    @Test
    void aDamagedCopyIsNamedAndKept() throws Exception {
        killAfterAnEdit();
        Files.writeString(RecoveryCopy.leftOver().get(0).path(), "<drive");
        Dialogs.inTurn(
                () -> Recovery.offer(Ui.page()),
                new Dialogs.Step(TITLE, dialog -> dialog.click("Restore")),
                new Dialogs.Step(TITLE, dialog -> {
                    assertTrue(String.join("", dialog.texts()).contains("is left where it is"));
                    dialog.click("OK");
                }));
        assertEquals("75", restored().shown("Width"));
        assertEquals(1, RecoveryCopy.leftOver().size());
    }

    @Test
    void undoingOrClosingLeavesNoCopy() {
        page.enter("Width", "50");
        Ui.until("the copy is written", () -> isCopied("width=\"50\""));
        page.undo();
        assertEquals(List.of(), copies());
        page.redo();
        Ui.until("the copy is written", () -> isCopied("width=\"50\""));
        Ui.page().closeEditor(page.editor(), false);
        assertEquals(List.of(), copies());
    }

    private void killAfterAnEdit() throws IOException {
        page.enter("Width", "50");
        killOnceCopied("width=\"50\"");
    }

    /** Leaves what a killed workbench would: no editor, and its copies under the name of another run. */
    private static void killOnceCopied(String text) throws IOException {
        Ui.until("the copy is written", () -> isCopied(text));
        for (Path copy : copies()) {
            Files.copy(copy, copy.resolveSibling("earlier-" + copy.getFileName()));
        }
        Ui.page().closeAllEditors(false);
    }

    private static String answer(String button) {
        return Dialogs.answer(() -> Recovery.offer(Ui.page()), TITLE, button);
    }

    private static DriveEditorPage restored() {
        return DriveEditorPage.of(Ui.page().getActiveEditor());
    }

    private static boolean isCopied(String text) {
        return copies().stream()
                .anyMatch(
                        copy -> assertDoesNotThrow(() -> Files.readString(copy)).contains(text));
    }

    /** The files in the recovery folder, except temporary ones that are still being written. */
    private static List<Path> copies() {
        return Stream.ofNullable(RecoveryCopy.folder()
                        .toFile()
                        .listFiles(each -> !each.getName().startsWith(".")))
                .flatMap(Stream::of)
                .map(File::toPath)
                .toList();
    }
}
