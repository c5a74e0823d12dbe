package org.pitchline.ui.catalog.editor;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.pitchline.catalog.audit.AuditFinding;
import org.pitchline.ui.theme.Mark;

/** Lists what the audit finds. Selecting a line goes to its entry. */
final class AuditList {
    private final Table table;
    private List<AuditFinding> findings = List.of();

    AuditList(Composite parent, Consumer<AuditFinding> reveal) {
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0 && !findings.isEmpty()) {
                reveal.accept(findings.get(table.getSelectionIndex()));
            }
        });
    }

    static Mark mark(AuditFinding finding) {
        return switch (finding.level()) {
            case ERROR -> Mark.ERROR;
            case WARNING -> Mark.WARNING;
            case CORRECTED -> Mark.INFO;
        };
    }

    /** The sign of the most severe finding; empty if there is none. */
    static String sign(Stream<AuditFinding> findings) {
        return findings.min(Comparator.comparing(AuditFinding::level))
                .map(finding -> mark(finding).glyph())
                .orElse("");
    }

    void show(List<AuditFinding> newFindings) {
        findings = newFindings.stream()
                .sorted(Comparator.comparing(AuditFinding::level))
                .toList();
        table.setItemCount(Math.max(1, findings.size()));
        table.getItem(0).setText(Mark.PASSED.glyph() + " " + Messages.auditPassed);
        for (int i = 0; i < findings.size(); i++) {
            table.getItem(i)
                    .setText(mark(findings.get(i)).glyph() + " "
                            + findings.get(i).message());
        }
    }
}
