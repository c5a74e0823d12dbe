package org.pitchline.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;
import org.pitchline.ui.fields.Choice;
import org.pitchline.ui.fields.ChoiceField;
import org.pitchline.ui.fields.Keys;

class EditorKeysTest {
    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    private DriveEditorPage page;

    @BeforeEach
    void openRollTable() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
    }

    @Test
    void theKeysForTabsTurnToPagesThatWereNotVisited() {
        Ui.command("org.eclipse.ui.navigate.previousTab");
        assertEquals("Document", page.pageTitle());
        assertTrue(page.widgets().texts().contains("Author"));
        Ui.command("org.eclipse.ui.navigate.nextTab");
        Ui.command("org.eclipse.ui.navigate.nextTab");
        assertEquals("Wheels", page.pageTitle());
        assertEquals(2, page.table("Teeth").getItemCount());
    }

    @Test
    void undoAndRedoShowThePageThatTheyChange() {
        page.enter("Width", "50");
        page.goTo("Document").enter("Author", "A. N.");
        page.goTo("Results").undo();
        assertEquals("Document", page.pageTitle());
        page.undo();
        assertEquals("Design", page.pageTitle());
        assertEquals("75", page.shown("Width"));
        page.redo();
        page.redo();
        assertEquals("A. N.", page.shown("Author"));
    }

    @Test
    void anEditThatWasMadeFromElsewhereIsUndoneWhereItsFieldIs() {
        page.goTo("Document").session().edit("Fix", drive -> drive.getBelt().setWidth(100.0));
        page.undo();
        assertEquals("Design", page.pageTitle());
        page.session().edit("Notes", drive -> drive.setNotes("Wet"));
        page.undo();
        assertEquals("Document", page.pageTitle());
    }

    @Test
    void notesThatAreUndoneWhileBeingTypedCanBeRedone() {
        page.enter("Width", "50");
        Text notes =
                page.goTo("Document").widgets().first(Text.class, "notes", text -> (text.getStyle() & SWT.MULTI) != 0);
        String before = notes.getText();
        notes.setText("A long paragraph");
        page.undo();
        assertEquals(before, notes.getText());
        assertEquals(50, page.drive().getBelt().getWidth());
        page.redo();
        assertEquals("A long paragraph", notes.getText());
    }

    @Test
    void undoStaysWithTheDrawingThatShowsIt() {
        page.session().edit("Move", drive -> drive.getWheels().get(0).setY(40.0));
        page.undo();
        assertEquals("Design", page.pageTitle());
    }

    @Test
    void quickFixOffersTheRemediesOfWhatWasJustTyped() {
        assertEquals("There is nothing to fix.", quickFixes().get(0).getText());
        page.widgets().type("Width", "50");
        // The roll table needs 59.4 mm, which is 79 % of 75 mm.
        Widgets.click(quickFixes().stream()
                .filter(item -> item.getText().equals("Use 75 mm: tooth shear 79 %"))
                .findAny()
                .orElseThrow());
        assertEquals("75", page.shown("Width"));
        page.undo();
        assertEquals("50", page.shown("Width"));
    }

    @Test
    void aClickThatLeavesTheFocusInAFieldKeepsWhatWasTypedThere() {
        page.widgets().type("Power", "30");
        Ui.until("the results follow", () -> !page.session().result().ok());
        page.widgets().click("Choose a listed length");
        assertEquals("30", page.shown("Power"));
        assertEquals("Fails", page.verdict().title());
        page.undo();
        page.undo();
        assertEquals("10", page.shown("Power"));
        assertFalse(page.editor().isDirty());
    }

    @Test
    void typingChoosesInADropDown() {
        Shell shell = new Shell(Ui.display());
        try {
            List<Choice<String>> choices = Stream.of("Open", "On an arm", "On a slide", "Fixed")
                    .map(name -> new Choice<>(name, name))
                    .toList();
            Function<String, String> afterTyping = keys -> {
                var field = new ChoiceField<>(shell, "Kind", () -> choices);
                field.setValue("Fixed");
                keys.chars().forEach(key -> Widgets.press(field.text(), key));
                return field.value();
            };
            assertEquals("Open", afterTyping.apply("o"));
            assertEquals("On an arm", afterTyping.apply("oo"));
            assertEquals("On a slide", afterTyping.apply("on a s"));
            assertEquals("Fixed", afterTyping.apply("x"));
        } finally {
            shell.dispose();
        }
    }

    @Test
    void aDropDownGetsTheKeyboardsLettersAndTakesNoOtherText() {
        Text wheel = page.goTo("Wheels").widgets().field("Adjustable wheel");
        wheel.getShell().forceActive();
        wheel.forceFocus();
        Ui.until("the field has the focus", wheel::isFocusControl);
        // A posted key takes the system's way, unlike one that is sent to the listeners.
        for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
            var key = new Event();
            key.type = type;
            key.character = 'm';
            Ui.display().post(key);
        }
        Ui.until("the motor is chosen", () -> wheel.getText().equals("motor"));
        wheel.insert("pasted");
        assertEquals("motor", wheel.getText());
    }

    @Test
    void aMacDeletesWithItsBackspaceKey() {
        var backspace = new Event();
        backspace.keyCode = SWT.BS;
        assertTrue(Keys.MAC.isDelete(backspace));
        assertFalse(Keys.PC.isDelete(backspace));
    }

    private static List<MenuItem> quickFixes() {
        List<Menu> shown = new ArrayList<>();
        Listener watcher = event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
                Ui.display().asyncExec(() -> menu.setVisible(false));
            }
        };
        Ui.display().addFilter(SWT.Show, watcher);
        try {
            Ui.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
            Ui.until("the menu has opened", () -> !shown.isEmpty());
        } finally {
            Ui.display().removeFilter(SWT.Show, watcher);
        }
        return List.of(shown.get(0).getItems());
    }
}
