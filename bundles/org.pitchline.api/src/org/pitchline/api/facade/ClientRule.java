package org.pitchline.api.facade;

import java.util.Objects;
import org.pitchline.api.DriveRule;
import org.pitchline.api.Severity;
import org.pitchline.api.WheelFigures;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.Design;
import org.pitchline.model.drive.DrivePackage.Literals;

/** A client's rule, run among the built-in ones. */
public record ClientRule(String id, DriveRule rule) implements Rule {
    @Override
    public void check(Design design, Findings findings) {
        try {
            rule.check(new DesignFigures(design), new Collector(id, findings));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            // A drive that a rule could not judge must not pass.
            findings.error(
                    id, Place.of(Place.Part.DRIVE, Literals.DRIVE__NAME), "The rule {} failed to run: {}", id, e);
        }
    }

    private record Collector(String id, Findings findings) implements DriveRule.Findings {
        @Override
        public void atProfile(Severity severity, String message) {
            add(Places.PROFILE, severity, message);
        }

        @Override
        public void atWidth(Severity severity, String message) {
            add(Places.WIDTH, severity, message);
        }

        @Override
        public void atLength(Severity severity, String message) {
            add(Places.LENGTH, severity, message);
        }

        @Override
        public void atWheel(WheelFigures wheel, Severity severity, String message) {
            WheelInput input = ((PlacedFigures) wheel).wheel().input();
            add(Places.size(input), severity, message);
        }

        private void add(Place place, Severity severity, String message) {
            var grade = org.pitchline.calc.findings.Severity.valueOf(severity.name());
            findings.add(Finding.of(id, grade, place, Message.plain(Objects.requireNonNull(message, "message"))));
        }
    }
}
