package org.pitchline.ui.calculation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchline.calc.explain.Explanation;
import org.pitchline.calc.explain.Step;
import org.pitchline.calc.findings.Check;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.calc.rules.Rule;
import org.pitchline.calc.rules.Rules;
import org.pitchline.model.units.Quantity;
import org.pitchline.ui.session.DriveSelection;

/** Picks the steps of a calculation that explain a selection. */
record StepChoice(DriveResult result, Explanation explanation) {
    /** The steps for a selection. Empty if it is not a single item, or if nothing is calculated for it. */
    List<Step> of(DriveSelection selection) {
        if (selection instanceof DriveSelection.OfResult figure) {
            List<Step> ofTerm = explanation.of(figure.term());
            List<Step> ofSubject = ofTerm.stream()
                    .filter(step -> concerns(step, figure.subject()))
                    .toList();
            return ofSubject.isEmpty() ? ofTerm : ofSubject;
        } else if (selection instanceof DriveSelection.OfCheck check) {
            return ofRule(check.rule());
        } else if (selection instanceof DriveSelection.OfFinding finding) {
            return ofRule(finding.finding().rule());
        }
        List<String> subjects = subjects(selection);
        return explanation.steps().stream()
                .filter(step -> subjects.stream().anyMatch(subject -> concerns(step, subject)))
                .toList();
    }

    /** The earlier steps that give these steps' operands, so that their catalogue rows can be shown too. */
    List<Step> sourcesOf(List<Step> steps) {
        return explanation.steps().stream()
                .filter(earlier -> !steps.contains(earlier))
                .filter(earlier -> steps.stream().anyMatch(step -> feeds(earlier, step)))
                .toList();
    }

    /** The step that decides the check comes first. */
    private List<Step> ofRule(String rule) {
        Optional<Quantity> decisive = result.check(rule)
                .flatMap(Check::measure)
                .map(measure -> measure.minimum() ? measure.limit() : measure.actual());
        return explanation.of(Rules.find(rule).map(Rule::compared).orElse(Set.of())).stream()
                .sorted(Comparator.comparing(step -> !decisive.equals(Optional.of(step.result()))))
                .toList();
    }

    private static boolean feeds(Step earlier, Step step) {
        return step.operands().stream()
                .anyMatch(operand -> operand.meaning().equals(earlier.term().title())
                        && operand.value().equals(earlier.result()));
    }

    private List<String> subjects(DriveSelection selection) {
        Design design = result.design();
        if (selection instanceof DriveSelection.OfWheel wheel) {
            return design.input().wheels().stream()
                    .filter(each -> each.id().equals(wheel.id()))
                    .map(each -> each.name())
                    .toList();
        } else if (selection instanceof DriveSelection.OfLoadCase own) {
            return design.input().loadCases().stream()
                    .filter(each -> each.id().equals(own.id()))
                    .map(each -> each.name())
                    .toList();
        } else if (selection instanceof DriveSelection.OfCaseResult loadCase) {
            return List.of(loadCase.name());
        } else if (selection instanceof DriveSelection.OfSpan span
                && design.layout().isPresent()
                && span.index() < design.input().wheels().size()) {
            Stream<String> free = design.freeSpans().stream()
                    .filter(each -> each.span() == span.index())
                    .map(each -> each.name());
            return Stream.concat(free, Stream.of(design.layout().get().spanName(span.index())))
                    .toList();
        }
        return List.of();
    }

    /** A step's subject may name both a load case and a wheel. */
    private static boolean concerns(Step step, String subject) {
        return step.subject().equals(subject)
                || step.subject().startsWith(subject + ", ")
                || step.subject().endsWith(", " + subject);
    }
}
