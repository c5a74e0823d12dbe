package org.pitchline.ui.catalog.editor;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The tree of the catalogue's profiles and their parts. Each shows the sign of its most severe finding. One is always selected. */
final class BranchTree implements ITreeContentProvider {
    private final CatalogSession session;
    private final TreeViewer viewer;
    private Branch selected;
    private boolean quiet;

    BranchTree(Composite parent, CatalogSession session, Runnable userSelected) {
        this.session = session;
        viewer = new TreeViewer(parent, SWT.SINGLE | SWT.BORDER);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(this);
        viewer.setLabelProvider(LabelProvider.createTextProvider(element -> label((Branch) element)));
        viewer.setInput(session);
        viewer.addSelectionChangedListener(event -> {
            if (!quiet && event.getStructuredSelection().getFirstElement() instanceof Branch branch) {
                selected = branch;
                userSelected.run();
            }
        });
    }

    Branch selected() {
        return selected;
    }

    void select(Branch branch) {
        selected = branch;
        refresh();
        viewer.expandToLevel(branch, 2);
    }

    /** If the selected branch has gone, the selection goes to the catalogue. */
    void refresh() {
        boolean gone = selected == null || EcoreUtil.getRootContainer(selected.part()) != session.catalog();
        selected = gone ? Branch.holding(session.catalog()) : selected;
        quiet = true;
        viewer.refresh();
        if (gone) {
            viewer.expandToLevel(session.catalog().getProfiles().size() > 2 ? 2 : 4);
        }
        viewer.setSelection(new StructuredSelection(selected), true);
        quiet = false;
    }

    @Override
    public Object[] getElements(Object input) {
        return new Object[] {Branch.holding(session.catalog())};
    }

    @Override
    public Object[] getChildren(Object branch) {
        return ((Branch) branch).children().toArray();
    }

    @Override
    public Object getParent(Object element) {
        return element instanceof Branch branch ? branch.parent().orElse(null) : null;
    }

    @Override
    public boolean hasChildren(Object branch) {
        return getChildren(branch).length > 0;
    }

    private String label(Branch branch) {
        return (branch.label() + " "
                        + AuditList.sign(session.findings().stream().filter(branch::covers)))
                .strip();
    }
}
