package org.pitchline.calc.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.DriveResult;

/** Collects what the rules say about one drive. */
public final class Findings {
    private final List<Finding> findings = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();

    public void add(Finding finding) {
        findings.add(finding);
    }

    public void error(String rule, Place place, String pattern, Object... arguments) {
        add(Finding.of(rule, Severity.ERROR, place, Message.of(pattern, arguments)));
    }

    public void warning(String rule, Place place, String pattern, Object... arguments) {
        add(Finding.of(rule, Severity.WARNING, place, Message.of(pattern, arguments)));
    }

    public void info(String rule, Place place, String pattern, Object... arguments) {
        add(Finding.of(rule, Severity.INFO, place, Message.of(pattern, arguments)));
    }

    public void notChecked(String rule, Place place, String pattern, Object... arguments) {
        add(Finding.of(rule, Severity.NOT_CHECKED, place, Message.of(pattern, arguments)));
    }

    /** Adds a rule's line to the table of checks, after its findings: they decide its status. */
    public void conclude(String rule, String title, Optional<Check.Measure> measure) {
        Check.Status status = Check.Status.PASSED;
        for (Finding finding : findings) {
            if (finding.isError() && finding.rule().equals(rule)) {
                status = Check.Status.FAILED;
                break;
            }
            if (finding.severity() == Severity.NOT_CHECKED && finding.rule().equals(rule)) {
                status = Check.Status.NOT_CHECKED;
            }
        }
        checks.add(new Check(rule, title, status, measure));
    }

    /** Adds the line of a rule that cannot be checked until another's error is mended. */
    public void blocked(String rule, String title) {
        checks.add(new Check(rule, title, Check.Status.NOT_CHECKED, Optional.empty()));
    }

    /** The design with all that was said of it. */
    public DriveResult result(Design design) {
        findings.sort(Comparator.comparing(Finding::severity));
        return new DriveResult(design, List.copyOf(checks), List.copyOf(findings));
    }
}
