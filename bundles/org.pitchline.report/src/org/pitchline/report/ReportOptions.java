package org.pitchline.report;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.pitchline.model.units.UnitSystem;

/** How a report looks. The same drive with the same options gives the same bytes. */
public record ReportOptions(UnitSystem units, Paper paper, Instant date) {
    /** The size of a page. */
    public enum Paper {
        A4,
        LETTER
    }

    /** Dated now, or by SOURCE_DATE_EPOCH if that is set to a number of seconds. */
    public static ReportOptions of(UnitSystem units, Paper paper) {
        String fixed = System.getenv("SOURCE_DATE_EPOCH");
        boolean set = fixed != null && fixed.strip().matches("\\d{1,11}");
        return new ReportOptions(
                units, paper, set ? Instant.ofEpochSecond(Long.parseLong(fixed.strip())) : Instant.now());
    }

    /** The date in UTC, as 2025-09-30. */
    public String day() {
        return LocalDate.ofInstant(date, ZoneOffset.UTC).toString();
    }
}
