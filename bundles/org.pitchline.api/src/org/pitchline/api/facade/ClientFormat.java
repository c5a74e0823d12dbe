package org.pitchline.api.facade;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.pitchline.api.ReportWriter;
import org.pitchline.report.ReportFormat;
import org.pitchline.report.ReportOptions;
import org.pitchline.report.ReportSubject;

/** A client's format, offered among the built-in ones. */
public record ClientFormat(String extension, String label, ReportWriter writer) implements ReportFormat {
    @Override
    public boolean combines() {
        return false;
    }

    @Override
    public void write(List<ReportSubject> drives, ReportOptions options, OutputStream out) throws IOException {
        try {
            writer.write(new CalculatedDrive(drives.get(0).result()), out);
        } catch (RuntimeException | LinkageError e) {
            throw new IOException("The format “" + label + "” failed: " + e, e);
        }
    }
}
