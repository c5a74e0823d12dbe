package org.pitchline.calc.remedies;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.findings.Check;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.calc.result.ForceOrigin;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.units.Dimension;

/** Finds ways to mend a finding. Each is calculated before it is offered. */
public final class Remedies {

    private static final double NOTICEABLE = 0.01;

    private final Calculator calculator;
    private final BeltCatalog catalog;

    public Remedies(Calculator calculator, BeltCatalog catalog) {
        this.calculator = calculator;
        this.catalog = catalog;
    }

    /**
     * The smallest working change of each sort, the simplest first. Empty if the drive no longer has the finding, or if
     * only its duty could be changed. The drive is read on the calling thread, and left as it is.
     */
    public List<Remedy> find(Drive drive, Finding finding) {
        if (!finding.isProblem()) {
            return List.of();
        }
        DriveResult before = calculator.evaluate(drive, catalog);
        if (before.design().layout().isEmpty() || !has(before, finding)) {
            return List.of();
        }
        List<Remedy> remedies = new ArrayList<>();
        for (List<Attempt> sort : new Attempts(before.design(), catalog).against(finding)) {
            for (Attempt attempt : sort) {
                Optional<Remedy> remedy = tryOut(attempt, drive, before, finding);
                if (remedy.isPresent()) {
                    if (remedies.stream()
                            .noneMatch(
                                    other -> other.changes().equals(remedy.get().changes()))) {
                        remedies.add(remedy.get());
                    }
                    break;
                }
            }
        }
        return List.copyOf(remedies);
    }

    private Optional<Remedy> tryOut(Attempt attempt, Drive drive, DriveResult before, Finding finding) {
        var trial = new Trial(drive, before.design(), calculator, catalog);
        attempt.makeIn(trial);
        DriveResult after = trial.result();
        // Mending a path or a length can bring a load check to light, which another width may then meet.
        if (!mends(before, after, finding) && !finding.place().equals(Places.WIDTH) && trial.chooseWidthAgain()) {
            after = trial.result();
        }
        if (!mends(before, after, finding)) {
            return Optional.empty();
        }
        return Optional.of(new Remedy(
                Message.of(
                        "{}{}: {}",
                        trial.description(),
                        changedDuty(before.design(), after.design()),
                        outcome(after, finding)),
                trial.changes()));
    }

    private static boolean mends(DriveResult before, DriveResult after, Finding finding) {
        if (has(after, finding)) {
            return false;
        }
        for (Finding other : after.findings()) {
            if (other.isError() && !has(before, other)) {
                return false;
            }
        }
        // A check that can no longer be made has not been passed.
        return before.checks().stream()
                .filter(check -> check.measure().isPresent() && comparesLoad(check.rule()))
                .allMatch(check ->
                        after.check(check.rule()).flatMap(Check::measure).isPresent());
    }

    private static boolean has(DriveResult result, Finding finding) {
        return result.findings().stream()
                .anyMatch(other -> other.rule().equals(finding.rule())
                        && other.severity() == finding.severity()
                        && other.place().equals(finding.place()));
    }

    /** Where the motor's speed or torque is given, another pulley changes what an axis or a conveyor does. */
    private static Message changedDuty(Design before, Design after) {
        if (before.input().kind() == DriveKind.POWER
                || before.loads().isEmpty()
                || after.loads().isEmpty()) {
            return Message.plain("");
        }
        double velocity = after.loads().get().beltSpeed();
        List<Message> changes = new ArrayList<>();
        if (differs(before.loads().get().beltSpeed(), velocity)) {
            changes.add(Message.of("runs at {}", Dimension.VELOCITY.of(velocity)));
        }
        double force = enteredForce(after);
        if (differs(enteredForce(before), force)) {
            changes.add(Message.of("pulls {}", Dimension.FORCE.of(force)));
        }
        if (changes.isEmpty()) {
            return Message.plain("");
        }
        return changes.size() == 1
                ? Message.of(" (it then {})", changes.get(0))
                : Message.of(" (it then {} and {})", changes.get(0), changes.get(1));
    }

    private static double enteredForce(Design design) {
        return design.input().load().running().loadsGiven() == 0
                ? 0
                : design.loadCases().stream()
                        .filter(each -> !(each.origin() instanceof ForceOrigin.Phase))
                        .findFirst()
                        .map(LoadCaseResult::peripheralForce)
                        .orElse(0.0);
    }

    private static boolean differs(double before, double after) {
        return Math.abs(after - before) > before * NOTICEABLE;
    }

    private static Message outcome(DriveResult after, Finding finding) {
        Optional<Check> check = after.check(comparesLoad(finding.rule()) ? finding.rule() : RuleIds.TOOTH_SHEAR);
        Optional<Check.Measure> measure = check.flatMap(Check::measure);
        String rest = after.ok() ? "" : ", other errors remain";
        if (measure.isEmpty()) {
            return Message.of("clears this finding{}", rest);
        }
        return Message.of(
                "{} {} %{}",
                check.get().title().toLowerCase(Locale.ROOT),
                Math.round(100 * measure.get().utilization()),
                rest);
    }

    private static boolean comparesLoad(String rule) {
        return RuleIds.STRENGTH.contains(rule) || rule.equals(RuleIds.SPEED);
    }
}
