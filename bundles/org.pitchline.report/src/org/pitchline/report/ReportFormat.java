package org.pitchline.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A kind of file that drives are exported to. */
public interface ReportFormat {
    /** The file's ending in lower case, without its dot. */
    String extension();

    /** Its name in a list of formats. */
    String label();

    /** Whether one file can hold several drives, summed up. */
    boolean combines();

    /** Writes one drive, or several if the format combines them. It does not close the stream. */
    void write(List<ReportSubject> drives, ReportOptions options, OutputStream out) throws IOException;

    /** Caveats that are easy to miss in a file of this format. The user is shown them after the export. */
    default List<String> notes(ReportSubject drive) throws IOException {
        return List.of();
    }
}
