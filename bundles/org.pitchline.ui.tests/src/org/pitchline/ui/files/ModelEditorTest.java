package org.pitchline.ui.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.ui.driver.Dialogs;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;

class ModelEditorTest {
    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    private String original;
    private IFile file;
    private DriveEditorPage page;

    @BeforeEach
    void openRollTable() throws Exception {
        original = TestWorkspace.exampleText("roll-table.drive");
        file = workspace.write("a.drive", original);
        page = DriveEditorPage.open(file);
    }

    @Test
    void anEditorIsNotSplitBecauseClosingItsTabWouldNotAsk() {
        page.enter("Width", "50");
        String said = Dialogs.answer(() -> Ui.command("org.eclipse.ui.window.splitEditor"), "Split Editor", "OK");
        assertTrue(said.contains("cannot be split"));
        assertEquals(1, Ui.page().getEditorReferences().length);
    }

    @Test
    void cleanEditorFollowsAnOutsideChange() throws Exception {
        changeOutside(withWidth(100));
        Ui.until("the editor follows", () -> page.shown("Width").equals("100"));
        assertFalse(page.editor().isDirty());
    }

    @Test
    void dirtyEditorAsksBeforeItReplacesOrOverwrites() throws Exception {
        page.enter("Width", "50");
        Dialogs.answer(() -> changeOutside(withWidth(100)), "File Changed", "Keep My Changes");
        assertEquals("50", page.shown("Width"));

        Dialogs.answer(page::save, "File Changed", "Cancel");
        assertEquals(withWidth(100), file.readString());
        assertTrue(page.editor().isDirty());

        Dialogs.answer(page::save, "File Changed", "Overwrite");
        assertEquals(withWidth(50), file.readString());
        assertFalse(page.editor().isDirty());
    }

    @Test
    void anEditorThatKeptItsChangesDiffersFromTheFileEvenWhenTheyAreUndone() {
        page.enter("Width", "100");
        Dialogs.answer(() -> changeOutside(withWidth(50)), "File Changed", "Keep My Changes");
        page.undo();
        assertEquals("75", page.shown("Width"));
        assertTrue(page.editor().isDirty(), "It shows a drive that passes, and the file's fails");
    }

    @Test
    void revertAsksFirst() {
        page.enter("Width", "50");
        Runnable revert = () -> Ui.command(IWorkbenchCommandConstants.FILE_REVERT);
        Dialogs.answer(revert, "Revert", "Keep My Changes");
        assertEquals("50", page.shown("Width"));
        Dialogs.answer(revert, "Revert", "Discard Changes");
        assertEquals("75", page.shown("Width"));
        assertFalse(page.editor().isDirty());
    }

    @Test
    void dirtyEditorTakesTheOutsideChangeIfAsked() {
        page.enter("Width", "50");
        Dialogs.answer(() -> changeOutside(withWidth(100)), "File Changed", "Replace");
        assertEquals("100", page.shown("Width"));
        assertFalse(page.editor().isDirty());
    }

    @Test
    void brokenFileShowsItsLineAndIsNeverWritten() throws Exception {
        String broken = original.replace("width=\"75\"", "width=\"7x5\"");
        changeOutside(broken);
        Ui.until("the problem shows", page.editor()::isBroken);
        assertTrue(
                page.widgets().texts().stream().anyMatch(text -> text.startsWith("Line 4: ") && text.contains("7x5")),
                () -> page.widgets().texts().toString());
        assertNull(page.session());
        page.editor().doSave(null);
        assertEquals(broken, file.readString());

        changeOutside(original);
        Ui.until("the drive is back", () -> !page.editor().isBroken());
        assertEquals("75", page.shown("Width"));
    }

    @Test
    void fileThatWasBrokenFromTheStartOpensOnceMended() throws Exception {
        file = workspace.write("b.drive", "<drive");
        page = DriveEditorPage.open(file);
        assertEquals("Problem", page.pageTitle());
        assertFalse(page.editor().isSaveAsAllowed());

        changeOutside(original);
        Ui.until("the drive shows", () -> !page.editor().isBroken());
        page.enter("Width", "50");
        assertEquals("Fails", page.verdict().title());
        assertTrue(page.editor().isDirty());
    }

    @Test
    void failedSaveSaysWhyAndStaysDirty(@TempDir Path folder) throws Exception {
        Path path =
                Files.writeString(Files.createDirectory(folder.resolve("gone")).resolve("c.drive"), original);
        page = DriveEditorPage.of(IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(path.toUri())));
        page.enter("Width", "50");
        // Unlike a read-only file, this stops the superuser too.
        Path moved = Files.move(path.getParent(), folder.resolve("moved"));
        Files.createFile(path.getParent());

        String said = Dialogs.answer(() -> page.editor().doSave(null), "Save Failed", "OK");
        assertTrue(said.contains("c.drive could not be saved"), said);
        assertTrue(page.editor().isDirty());
        assertEquals(original, Files.readString(moved.resolve("c.drive")));
        Ui.page().closeEditor(page.editor(), false);
    }

    @Test
    void fileOutsideTheWorkspaceIsSavedAndFollowed(@TempDir Path folder) throws Exception {
        Path path = Files.writeString(folder.resolve("c.drive"), original);
        var outside = DriveEditorPage.of(IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(path.toUri())));
        outside.enter("Width", "50");
        outside.save();
        assertEquals(withWidth(50), Files.readString(path));

        Ui.page().activate(page.editor());
        Ui.settle();
        Files.writeString(path, withWidth(100));
        Ui.page().activate(outside.editor());
        Ui.until("the editor follows", () -> outside.shown("Width").equals("100"));
    }

    @Test
    void followsARenameWithItsUnsavedChanges() throws Exception {
        page.enter("Width", "50");
        IFile renamed = workspace.project().getFile("renamed.drive");
        file.move(renamed.getFullPath(), true, null);
        Ui.until("the tab follows", () -> page.editor().getTitle().equals("renamed.drive"));
        page.save();
        assertEquals(withWidth(50), renamed.readString());
    }

    @Test
    void closesWhenItsFileIsDeleted() throws Exception {
        file.delete(true, null);
        Ui.until("the editor closes", () -> Ui.page().getEditorReferences().length == 0);
        assertFalse(file.exists());
    }

    @Test
    void aMoveThatIsUnderWayIsNotTakenForADeletion() throws Exception {
        page.enter("Width", "50");
        IFile moved = workspace.project().getFile("moved.drive");
        file.getWorkspace()
                .run(
                        monitor -> {
                            file.move(moved.getFullPath(), true, null);
                            // The window is activated before the workspace has told of the move, as after a drop.
                            Widgets.send(Ui.window().getShell(), SWT.Activate, new Event());
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
        Ui.until("the tab follows", () -> page.editor().getTitle().equals("moved.drive"));
        assertEquals("50", page.shown("Width"));
    }

    @Test
    void closesWhenItsFileIsDeletedBehindTheWorkspacesBack() throws Exception {
        Files.delete(file.getLocation().toPath());
        Widgets.send(Ui.window().getShell(), SWT.Activate, new Event());
        Ui.until("the editor closes", () -> Ui.page().getEditorReferences().length == 0);
        assertFalse(file.exists());
    }

    @Test
    void closesWithItsProject() throws Exception {
        workspace.project().close(null);
        Ui.until("the editor closes", () -> Ui.page().getEditorReferences().length == 0);
        assertFalse(workspace.project().isOpen());
    }

    @Test
    void unsavedChangesOutliveTheirFile() throws Exception {
        page.enter("Width", "50");
        // Closing the question asks it again.
        Dialogs.inTurn(
                this::delete,
                new Dialogs.Step(
                        "File Deleted", dialog -> dialog.root().getShell().close()),
                new Dialogs.Step("File Deleted", dialog -> dialog.click("Save As")),
                new Dialogs.Step("Save As", dialog -> dialog.click("OK")));
        assertFalse(page.editor().isDirty());
        assertEquals(withWidth(50), file.readString());
    }

    @Test
    void saveAsLeavesTheFirstFileAndAddsTheExtension() throws Exception {
        page.enter("Width", "50");
        Dialogs.during(page.editor()::doSaveAs, "Save As", dialog -> {
            dialog.type("File name:", "copy");
            dialog.click("OK");
        });
        assertEquals("copy.drive", page.editor().getTitle());
        assertEquals(withWidth(50), workspace.project().getFile("copy.drive").readString());
        assertEquals(original, file.readString());
        assertFalse(page.editor().isDirty());
    }

    @Test
    void anEntryThatCannotBeReadIsNotDroppedByASave() throws Exception {
        page.widgets().type("Width", "5o");
        page.goTo("Results");
        String said = Dialogs.answer(page::save, "Entry Cannot Be Read", "Correct It");
        assertTrue(said.contains("“5o” in “Width”"), said);
        assertEquals("Design", page.pageTitle());
        assertEquals("5o", page.shown("Width"));
        assertTrue(page.editor().isDirty());

        page.session().edit("Rename", drive -> drive.setName("Rolls"));
        Dialogs.answer(page::save, "Entry Cannot Be Read", "Save the Earlier Value");
        assertEquals("75", page.shown("Width"));
        assertTrue(file.readString().contains("name=\"Rolls\""));
        assertFalse(page.editor().isDirty());
    }

    @Test
    void savingKeepsTheLocalHistory() throws Exception {
        page.enter("Width", "50");
        page.save();
        try (InputStream earlier = file.getHistory(null)[0].getContents()) {
            assertEquals(original, new String(earlier.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private String withWidth(int width) {
        return original.replace("width=\"75\"", "width=\"" + width + "\"");
    }

    private void delete() {
        try {
            file.delete(true, null);
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private void changeOutside(String text) {
        try {
            workspace.write(file.getName(), text);
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
