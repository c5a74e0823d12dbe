package org.pitchline.calc.rules;

import org.pitchline.calc.explain.Term;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.input.MotorInput;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.MotorDuty;

/** A rule that compares what the drive requires of its motor with the motor's limits. It applies once any is entered. */
abstract class MotorLimitRule extends Rule {
    MotorLimitRule(String id, String title, Scope scope, Term... compared) {
        super(id, title, scope, compared);
    }

    @Override
    public final void check(Design design, Findings findings) {
        MotorInput motor = design.input().motor();
        if (!motor.hasFigures()) {
            return;
        }
        design.motor().ifPresentOrElse(duty -> check(design, motor, duty, findings), findings::blocked);
    }

    abstract void check(Design design, MotorInput motor, MotorDuty duty, Findings findings);
}
