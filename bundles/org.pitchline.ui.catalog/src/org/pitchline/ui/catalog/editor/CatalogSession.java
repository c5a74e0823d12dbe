package org.pitchline.ui.catalog.editor;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.swt.widgets.Widget;
import org.pitchline.api.extensions.Extensions;
import org.pitchline.catalog.audit.AuditFinding;
import org.pitchline.catalog.audit.CatalogAudit;
import org.pitchline.model.catalog.Catalog;

/** One open catalogue: the model, what the audit finds in it, and its undo history. Use it on the UI thread only. */
public final class CatalogSession {
    private final BasicCommandStack commands = new BasicCommandStack();
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private Catalog catalog;
    private List<AuditFinding> findings;

    CatalogSession(Catalog catalog) {
        hold(catalog);
        audit();
        commands.addCommandStackListener(event -> audit());
    }

    /** To be changed only through {@link #edit}. Reloading the file replaces it. */
    public Catalog catalog() {
        return catalog;
    }

    public List<AuditFinding> findings() {
        return findings;
    }

    /** Makes any changes as one undo step. */
    public void edit(String label, Runnable changes) {
        var command = new ChangeCommand(new ChangeRecorder(), catalog) {
            @Override
            protected void doExecute() {
                changes.run();
            }
        };
        command.setLabel(label);
        commands.execute(command);
    }

    BasicCommandStack commands() {
        return commands;
    }

    void reload(Catalog newCatalog) {
        hold(newCatalog);
        commands.flush();
    }

    /** Tells of each change for as long as a widget lives. */
    void listen(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    /** The recorder of changes would take a root that is in no resource into its own record. */
    private void hold(Catalog root) {
        catalog = root;
        new ResourceImpl().getContents().add(root);
    }

    private void audit() {
        findings = CatalogAudit.of(catalog, Extensions.catalog());
        listeners.forEach(Runnable::run);
    }
}
