package org.pitchline.ui.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Severity;
import org.pitchline.calc.remedies.Remedies;
import org.pitchline.calc.remedies.Remedy;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.model.drive.Drive;
import org.pitchline.ui.editor.DriveSession;

/** Finds the remedies of a session's findings in the background, and drops those that an edit has overtaken. */
final class RemedySearch {
    private final Widget owner;
    private final DriveSession session;
    private final Consumer<Map<Finding, List<Remedy>>> found;
    private DriveResult searched;
    private Job job;

    RemedySearch(Widget owner, DriveSession session, Consumer<Map<Finding, List<Remedy>>> found) {
        this.owner = owner;
        this.session = session;
        this.found = found;
        owner.addDisposeListener(event -> cancel());
    }

    /** Does nothing during a drag, or if the result is the one searched last. */
    void start() {
        DriveResult result = session.result();
        if (result == searched || session.isDragging()) {
            return;
        }
        searched = result;
        cancel();
        if (result.count(Severity.ERROR) + result.count(Severity.WARNING) == 0) {
            return;
        }
        Drive copy = EcoreUtil.copy(session.drive());
        var remedies = new Remedies(session.calculator(), session.catalog());
        Display display = owner.getDisplay();
        job = Job.createSystem(Messages.findingRemedies, monitor -> {
            Map<Finding, List<Remedy>> byFinding = new HashMap<>();
            for (Finding finding : result.findings()) {
                if (monitor.isCanceled()) {
                    return;
                }
                byFinding.put(finding, remedies.find(copy, finding));
            }
            if (!display.isDisposed()) {
                display.asyncExec(() -> deliver(result, byFinding));
            }
        });
        job.schedule();
    }

    private void deliver(DriveResult result, Map<Finding, List<Remedy>> remedies) {
        if (!owner.isDisposed() && result == session.result()) {
            found.accept(remedies);
        }
    }

    private void cancel() {
        if (job != null) {
            job.cancel();
        }
    }
}
