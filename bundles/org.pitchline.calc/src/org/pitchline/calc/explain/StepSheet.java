package org.pitchline.calc.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchline.catalog.lookup.Figure;

/** Collects the steps of an explanation, section by section. */
final class StepSheet {
    private final List<Explanation.Section> sections = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Set<Written> written = new HashSet<>();
    private String title = "";

    private record Written(Term term, String pattern, List<Step.Operand> operands, double result) {}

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
                term,
                term.symbol(),
                subject,
                pattern,
                List.of(operands),
                term.dimension().of(result),
                List.of(),
                ""));
        return this;
    }

    StepSheet formula(Term term, String subject, double result, Formula formula) {
        return formula(term, subject, result, formula.pattern(), formula.operands());
    }

    /** Writes a step unless the same stands earlier, and gives its result for use in others. */
    Step.Operand once(Term term, String subject, double result, Formula formula, String note) {
        return once(term, term.symbol(), subject, result, formula, note);
    }

    /** Writes such a step under a symbol of its own, for a sum of several of a kind. */
    Step.Operand once(Term term, String symbol, String subject, double result, Formula formula, String note) {
        if (markWritten(term, subject, result, formula)) {
            formula(term, subject, result, formula).note(note).named(symbol);
        }
        return term.as(symbol, result);
    }

    /** Marks a step as written. False if the same step was marked before, perhaps under another subject. */
    boolean markWritten(Term term, String subject, double result, Formula formula) {
        return written.add(new Written(
                term, formula.isEmpty() ? subject : formula.pattern(), List.of(formula.operands()), result));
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
                last.symbol(),
                Stream.concat(last.citations().stream(), Stream.of(citation)).toList(),
                last.note());
    }

    /** Adds a remark to the last step. */
    StepSheet note(String note) {
        Step last = steps.get(steps.size() - 1);
        return replaceLast(last, last.symbol(), last.citations(), note);
    }

    /** Gives the last step the symbol under which later ones use it. */
    StepSheet named(String symbol) {
        Step last = steps.get(steps.size() - 1);
        return replaceLast(last, symbol, last.citations(), last.note());
    }

    Explanation finish() {
        section("");
        return new Explanation(List.copyOf(sections));
    }

    private StepSheet replaceLast(Step last, String symbol, List<Step.Citation> citations, String note) {
        steps.set(
                steps.size() - 1,
                new Step(
                        last.term(),
                        symbol,
                        last.subject(),
                        last.pattern(),
                        last.operands(),
                        last.result(),
                        citations,
                        note));
        return this;
    }
}
