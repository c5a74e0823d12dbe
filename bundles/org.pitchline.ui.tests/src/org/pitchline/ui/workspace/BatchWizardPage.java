package org.pitchline.ui.workspace;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.pitchline.ui.driver.Dialogs;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;

/** The wizard that imports duties, as a user sees and works it. */
record BatchWizardPage(Widgets widgets) {

    static void during(IResource selected, Consumer<BatchWizardPage> user) {
        Dialogs.during(() -> open(selected), "Import Duties", dialog -> user.accept(new BatchWizardPage(dialog)));
    }

    /** Waits for the table to be sized, and gives each row's cells. */
    List<List<String>> rows() {
        Ui.until("the rows are sized", () -> widgets.texts().stream().anyMatch(text -> text.startsWith("Rows: ")));
        return Widgets.cells(widgets.first(Table.class));
    }

    /** Waits for the wizard to say something, in its title area or under its list. */
    void awaitMessage(String part) {
        Ui.until(
                "the wizard says “" + part + "”",
                () -> widgets.all(Text.class).stream()
                        .anyMatch(text -> text.getText().contains(part)));
    }

    boolean canFinish() {
        return widgets.first(Button.class, "Finish", button -> button.getText().endsWith("Finish"))
                .isEnabled();
    }

    void finish() {
        rows();
        widgets.click("Finish");
    }

    private static void open(IResource selected) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWizard wizard = assertDoesNotThrow(() -> workbench
                .getImportWizardRegistry()
                .findWizard("org.pitchline.ui.ide.importDuties")
                .createWizard());
        wizard.init(workbench, new StructuredSelection(selected));
        new WizardDialog(Ui.window().getShell(), wizard).open();
    }
}
