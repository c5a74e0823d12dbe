package org.pitchline.ui.outline;

import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.pitchline.ui.files.ModelEditor;
import org.pitchline.ui.session.DriveSession;
import org.pitchline.ui.session.SessionListener;

/** The Properties view's page for a drive. What is changed in it can be undone in it. */
public final class DrivePropertiesPage extends PropertySheetPage {
    private final ModelEditor editor;

    public DrivePropertiesPage(ModelEditor editor) {
        this.editor = editor;
        setSorter(new PropertySheetSorter() {
            @Override
            public int compare(IPropertySheetEntry first, IPropertySheetEntry second) {
                // The form's order is kept, as it is more useful than the alphabet's.
                return 0;
            }
        });
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        editor.pendingText().cover(getControl());
        DriveSession session = editor.getAdapter(DriveSession.class);
        if (session != null) {
            session.listen(getControl(), change -> {
                if (change == SessionListener.Change.RESULT) {
                    getControl().getDisplay().asyncExec(this::followUndo);
                }
            });
        }
    }

    @Override
    public void setActionBars(IActionBars bars) {
        super.setActionBars(bars);
        editor.offerUndoIn(bars);
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        super.selectionChanged(part, selection);
        unfold();
    }

    /**
     * Refreshes the view after an undo in it. While it is the active part, the workbench does not notify it of changes
     * in the editor.
     */
    private void followUndo() {
        if (getControl() instanceof Tree tree
                && !tree.isDisposed()
                && getSite().getPage().getActivePart() instanceof PropertySheet
                && Stream.of(tree.getChildren()).noneMatch(Control::isFocusControl)) {
            refresh();
            unfold();
        }
    }

    private void unfold() {
        if (getControl() instanceof Tree tree && !tree.isDisposed()) {
            // GTK folds a category whose rows are all replaced, and the viewer fills one only as it is unfolded.
            for (TreeItem category : tree.getItems()) {
                if (category.getItemCount() > 0 && !category.getExpanded()) {
                    var unfolded = new Event();
                    unfolded.item = category;
                    tree.notifyListeners(SWT.Expand, unfolded);
                    category.setExpanded(true);
                }
            }
        }
    }
}
