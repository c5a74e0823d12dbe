package org.pitchline.ui.ide.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.osgi.util.NLS;
import org.pitchline.model.io.FileErrors;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.report.ReportOptions;
import org.pitchline.report.ReportSubject;
import org.pitchline.report.Reports;

/**
 * Writes the export's files. A failed file does not stop the others. A combined parts list is not written if a drive is
 * unreadable.
 */
final class Export implements IRunnableWithProgress {
    private static final int SHOWN_FAILURES = 6;
    private final List<ExportFile> outputs;
    private final Path folder;
    private final ReportOptions options;
    private final Map<DriveSource, DriveSource.Reader> readers = new HashMap<>();
    private final List<String> failures = new ArrayList<>();

    /** Call it on the UI thread, because it reads the open editors. */
    Export(List<ExportFile> outputs, Path folder, ReportOptions options) {
        this.outputs = outputs;
        this.folder = folder;
        this.options = options;
        outputs.forEach(
                output -> output.drives().forEach(drive -> readers.computeIfAbsent(drive, DriveSource::reader)));
    }

    @Override
    public void run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, Messages.exporting, outputs.size());
        try {
            for (ExportFile output : outputs) {
                progress.checkCanceled().subTask(output.name());
                write(output, progress.split(1));
            }
        } finally {
            refreshWorkspace();
        }
    }

    /** The message about the files that failed; empty if every file was written. */
    Optional<String> failure() {
        String first = failures.stream().limit(SHOWN_FAILURES).collect(Collectors.joining("\n\n"));
        return failures.isEmpty()
                ? Optional.empty()
                : Optional.of(NLS.bind(Messages.someFailed, failures.size(), outputs.size()) + "\n\n" + first);
    }

    private void write(ExportFile output, SubMonitor progress) {
        try {
            List<ReportSubject> subjects = new ArrayList<>();
            for (DriveSource drive : output.drives()) {
                progress.checkCanceled();
                subjects.add(readers.get(drive).read());
            }
            Files.createDirectories(folder);
            Reports.export(output.format(), subjects, options, folder.resolve(output.name()));
        } catch (IOException e) {
            failures.add(output.name() + ": " + FileErrors.reason(e));
        } catch (FileFormatException e) {
            failures.add(output.name() + ": " + e.getMessage());
        }
    }

    private void refreshWorkspace() {
        for (IContainer container :
                ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
            try {
                container.refreshLocal(IResource.DEPTH_ONE, null);
            } catch (CoreException e) {
                ILog.of(Export.class).log(e.getStatus());
            }
        }
    }
}
