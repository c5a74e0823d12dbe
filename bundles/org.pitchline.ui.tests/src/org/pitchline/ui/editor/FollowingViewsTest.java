package org.pitchline.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitchline.ui.calculation.CalculationView;
import org.pitchline.ui.driver.DriveEditorPage;
import org.pitchline.ui.driver.TestWorkspace;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;
import org.pitchline.ui.results.CheckBars;
import org.pitchline.ui.session.DriveSelection;

/** The Calculation, Outline and Properties views. */
class FollowingViewsTest {
    @RegisterExtension
    final TestWorkspace workspace = new TestWorkspace();

    private final Widgets window = new Widgets(Ui.window().getShell());
    private DriveEditorPage page;
    private IViewPart view;

    @BeforeEach
    void openRollTable() throws Exception {
        page = DriveEditorPage.open(workspace.example("roll-table.drive"));
    }

    @AfterEach
    void hideView() {
        // The Properties view would offer to save the editor.
        Ui.page().closeAllEditors(false);
        Ui.page().hideView(view);
    }

    @Test
    void calculationShowsTheSelectedCheckWithItsCatalogueRows() throws Exception {
        show(CalculationView.ID);
        StyledText text = window.first(StyledText.class);
        CheckBars bars = page.widgets().first(CheckBars.class);
        int row = bars.checks().indexOf(page.check("Tooth shear"));
        Widgets.mouse(bars, SWT.MouseDown, new Point(5, bars.boundsOf(row).y + 1));

        Ui.until("the check is explained", () -> text.getText().contains("= 59.36 mm"));
        assertTrue(text.getText().contains("AT10 specific tooth force at 0 rpm: 73.5 N/cm"), text.getText());
        assertFalse(text.getText().contains("Span frequency"));

        Ui.page().closeAllEditors(false);
        Ui.until("the view is empty", () -> text.getText().startsWith("Open a drive"));
    }

    @Test
    void outlineSharesTheSelectionBothWays() throws Exception {
        show(IPageLayout.ID_OUTLINE);
        Tree tree = treeWith("Roll table");
        page.session().select(new DriveSelection.OfWheel("driven"));
        assertEquals("roll: 36 teeth", tree.getSelection()[0].getText());

        var event = new Event();
        event.item = tree.getSelection()[0].getParentItem().getItem(0);
        Widgets.send(tree, SWT.Selection, event);
        assertEquals(0, page.goTo("Wheels").table("Teeth").getSelectionIndex());
    }

    @Test
    void outlineGivesNoTeethForAPulleyThatHasNoneYet() throws Exception {
        show(IPageLayout.ID_OUTLINE);
        page.session().edit("clear", drive -> drive.getWheels().get(1).setTeeth(null));
        Ui.settle();
        page.session().select(new DriveSelection.OfWheel("driven"));
        assertEquals("roll", treeWith("Roll table").getSelection()[0].getText());
    }

    @Test
    void propertiesFollowTheSelectionAndEditIt() throws Exception {
        show(IPageLayout.ID_PROP_SHEET);
        page.session().select(new DriveSelection.OfWheel("driven"));
        Ui.settle();
        Tree tree = treeWith("Inputs");
        page.enter("Driven teeth", "72");
        assertEquals("400", property(tree, "Speed (rpm)").getText(1));

        Text cell = openCell(tree, "Teeth");
        cell.setText("48");
        Widgets.send(cell, SWT.DefaultSelection, new Event());
        assertEquals("48", page.shown("Driven teeth"));

        Ui.page().activate(view);
        Ui.settle();
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("72", page.shown("Driven teeth"));
        Ui.until(
                "the view follows the undo",
                () -> property(tree, "Teeth").getText(1).equals("72"));
    }

    @Test
    void textInAPropertiesCellIsSavedUnconfirmed() throws Exception {
        show(IPageLayout.ID_PROP_SHEET);
        page.session().select(new DriveSelection.OfWheel("driven"));
        Ui.settle();
        openCell(treeWith("Inputs"), "Teeth").setText("48");
        assertTrue(page.editor().isDirty());
        page.save();
        assertEquals(48, page.drive().getWheels().get(1).getTeeth());
        assertFalse(page.editor().isDirty());
    }

    @Test
    void textInAPropertiesCellIsInTheContentsForARecoveryCopy() throws Exception {
        show(IPageLayout.ID_PROP_SHEET);
        page.session().select(new DriveSelection.OfWheel("driven"));
        Ui.settle();
        openCell(treeWith("Inputs"), "Teeth").setText("48");

        byte[] contents = page.session().contentsWith(page.editor().pendingText()::writeDrafts);

        assertTrue(new String(contents, StandardCharsets.UTF_8).contains("teeth=\"48\""));
        assertEquals(36, page.drive().getWheels().get(1).getTeeth());
    }

    private static Text openCell(Tree tree, String name) {
        var event = new Event();
        event.item = property(tree, name);
        tree.setSelection((TreeItem) event.item);
        Widgets.send(tree, SWT.DefaultSelection, event);
        return new Widgets(tree).first(Text.class);
    }

    private void show(String id) throws PartInitException {
        view = Ui.page().showView(id);
        Ui.page().activate(page.editor());
        Ui.settle();
    }

    private Tree treeWith(String firstItem) {
        return window.first(
                Tree.class,
                firstItem,
                tree -> tree.getItemCount() > 0 && tree.getItem(0).getText().equals(firstItem));
    }

    private static TreeItem property(Tree tree, String name) {
        return Arrays.stream(tree.getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .filter(item -> item.getText().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
