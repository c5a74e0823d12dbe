package org.pitchline.api;

import java.io.IOException;
import java.io.OutputStream;

/** A format for the extension point {@code org.pitchline.api.reportFormats}. It may be called on any thread. */
@FunctionalInterface
public interface ReportWriter {
    /** Writes one drive. If it throws, an earlier file stays as it was. */
    void write(Calculation drive, OutputStream out) throws IOException;
}
