package org.pitchline.calc.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.pitchline.catalog.lookup.Figure;

/** Collects the steps of an explanation, section by section. */
final class StepSheet {
    private final List<Explanation.Section> sections = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private String title = "";

    /** Starts a section. One that gets no step is left out. */
    void section(String next) {
        if (!steps.isEmpty()) {
            sections.add(new Explanation.Section(title, List.copyOf(steps)));
            steps.clear();
        }
        title = next;
    }

    StepSheet formula(Term term, String subject, double result, String pattern, Step.Operand... operands) {
        steps.add(new Step(
                term, subject, pattern, List.of(operands), term.dimension().of(result), List.of(), ""));
        return this;
    }

    /** A step that joins all its operands by one sign, inside a frame such as "max(%s)". */
    StepSheet joined(Term term, String subject, double result, String frame, String sign, List<Step.Operand> operands) {
        var pattern = new StringJoiner(sign);
        for (int i = 0; i < operands.size(); i++) {
            pattern.add("{" + i + "}");
        }
        return formula(
                term, subject, result, frame.replace("%s", pattern.toString()), operands.toArray(Step.Operand[]::new));
    }

    /** A value that is entered, chosen or solved for, and has no formula. */
    StepSheet value(Term term, String subject, double result) {
        return formula(term, subject, result, "");
    }

    /** A catalogue figure, as a step of its own. */
    StepSheet figure(Term term, String subject, String label, Figure figure) {
        return value(term, subject, figure.value()).cite(term, label, figure);
    }

    /** Adds a catalogue figure to the last step. */
    StepSheet cite(Term term, String label, Figure figure) {
        Step last = steps.get(steps.size() - 1);
        var citation = new Step.Citation(label, term.dimension().of(figure.value()), figure.basis(), figure.source());
        return replaceLast(
                last,
                Stream.concat(last.citations().stream(), Stream.of(citation)).toList(),
                last.note());
    }

    /** Adds a remark to the last step. */
    StepSheet note(String note) {
        Step last = steps.get(steps.size() - 1);
        return replaceLast(last, last.citations(), note);
    }

    Explanation finish() {
        section("");
        return new Explanation(List.copyOf(sections));
    }

    private StepSheet replaceLast(Step last, List<Step.Citation> citations, String note) {
        steps.set(
                steps.size() - 1,
                new Step(last.term(), last.subject(), last.pattern(), last.operands(), last.result(), citations, note));
        return this;
    }
}
