package org.pitchline.ui.editor;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.ui.fields.PendingText;
import org.pitchline.ui.fields.TextToolBar;
import org.pitchline.ui.preferences.DisplayUnits;
import org.pitchline.ui.results.Verdict;
import org.pitchline.ui.results.VerdictBanner;
import org.pitchline.ui.session.DriveSession;

/** The verdict and the actions that stand above every page. */
final class EditorHeader extends Composite {
    private static final String EXPORT_COMMAND = "org.pitchline.ui.ide.export";

    private final DriveEditor editor;
    private final VerdictBanner banner;
    private final ToolItem otherUnits;

    EditorHeader(Composite parent, DriveEditor editor) {
        super(parent, SWT.NONE);
        this.editor = editor;
        setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(8, 4, 4, 0)
                .applyTo(this);
        banner = new VerdictBanner(this);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(banner);
        var tools = new TextToolBar(this, SWT.HORIZONTAL);
        otherUnits = tools.add(
                Messages.usUnits,
                Messages.unitsTip,
                () -> DisplayUnits.set(DisplayUnits.get() == UnitSystem.US ? UnitSystem.METRIC : UnitSystem.US));
        tools.add(Messages.export, Messages.exportTip, this::export);
    }

    void refresh(DriveSession session) {
        if (TextToolBar.label(otherUnits, session.units() == UnitSystem.US ? Messages.metricUnits : Messages.usUnits)) {
            layout();
        }
        PendingText typed = editor.pendingText();
        banner.show(typed.firstInvalid()
                .map(entry -> Verdict.ofUnreadEntry(entry.label()))
                .or(() -> typed.firstHoldingResultsBack().map(entry -> Verdict.ofOpenEntry(entry.label())))
                .orElseGet(() -> Verdict.of(session.result())));
    }

    private void export() {
        editor.pendingText().commit();
        try {
            editor.getSite().getService(IHandlerService.class).executeCommand(EXPORT_COMMAND, null);
        } catch (CommandException e) {
            StatusManager.getManager()
                    .handle(Status.error(Messages.exportFailed, e), StatusManager.SHOW | StatusManager.LOG);
        }
    }
}
