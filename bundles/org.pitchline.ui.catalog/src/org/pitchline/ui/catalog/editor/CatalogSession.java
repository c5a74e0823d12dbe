package org.pitchline.ui.catalog.editor;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Widget;
import org.pitchline.api.extensions.Extensions;
import org.pitchline.catalog.audit.AuditFinding;
import org.pitchline.catalog.audit.CatalogAudit;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.io.CatalogFiles;
import org.pitchline.ui.session.ModelSession;

/** One open catalogue: the model, what the audit finds in it, and its undo history. Use it on the UI thread only. */
public final class CatalogSession extends ModelSession<Catalog> {

    private final ListenerList<Runnable> listeners = new ListenerList<>();

    private List<AuditFinding> findings;

    CatalogSession(Catalog catalog) {
        super(catalog, CatalogFiles.FORMAT);
        audit();
        commands().addCommandStackListener(event -> audit());
    }

    /** The model. Change it only through {@link #edit}. Reloading the file replaces it. */
    public Catalog catalog() {
        return model();
    }

    public List<AuditFinding> findings() {
        return findings;
    }

    /** Runs a listener after each change, until the widget is disposed. */
    void listen(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    private void audit() {
        findings = CatalogAudit.of(catalog(), Extensions.catalog());
        listeners.forEach(Runnable::run);
    }
}
