package org.pitchline.api.facade;

import java.util.List;
import org.pitchline.api.Calculation;
import org.pitchline.api.DriveFigures;
import org.pitchline.api.Finding;
import org.pitchline.api.Severity;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.model.units.UnitSystem;

/** A result as the API shows it. */
public record CalculatedDrive(DriveResult result) implements Calculation {
    private record Said(String rule, Severity severity, String message) implements Finding {}

    @Override
    public boolean passes() {
        return result.ok();
    }

    @Override
    public DriveFigures figures() {
        return new DesignFigures(result.design());
    }

    @Override
    public List<Finding> findings() {
        return result.findings().stream()
                .<Finding>map(finding -> new Said(
                        finding.rule(),
                        Severity.valueOf(finding.severity().name()),
                        finding.message().text(UnitSystem.METRIC)))
                .toList();
    }
}
