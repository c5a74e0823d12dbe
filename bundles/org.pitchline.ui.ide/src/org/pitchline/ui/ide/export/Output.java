package org.pitchline.ui.ide.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.pitchline.report.ReportFormat;

/** One file to write: of one drive, or the sum of several. */
record Output(String name, ReportFormat format, List<DriveSource> drives) {
    /** Files are named after their drives. Drives of one name from different folders get a number. */
    static List<Output> plan(List<DriveSource> drives, List<ReportFormat> formats, boolean summed) {
        List<Output> outputs = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Predicate<ReportFormat> sums = format -> summed && format.combines() && drives.size() > 1;
        formats.stream()
                .filter(sums)
                .forEach(
                        format -> outputs.add(new Output(Messages.sumName + "." + format.extension(), format, drives)));
        if (!outputs.isEmpty()) {
            taken.add(Messages.sumName);
        }
        for (DriveSource drive : drives) {
            String first = drive.fileName().replaceFirst("(?i)\\.drive$", "");
            String stem = first;
            for (int number = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); number++) {
                stem = first + "-" + number;
            }
            for (ReportFormat format : formats) {
                if (!sums.test(format)) {
                    outputs.add(new Output(stem + "." + format.extension(), format, List.of(drive)));
                }
            }
        }
        return outputs;
    }
}
