package org.pitchline.catalog.audit;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pitchline.catalog.lookup.UsableEntries;

/** Collects the findings of one profile. */
final class AuditLog {
    private final String profile;
    private final List<AuditFinding> findings;

    AuditLog(String profile, List<AuditFinding> findings) {
        this.profile = profile;
        this.findings = findings;
    }

    void error(EObject element, EStructuralFeature feature, String message) {
        add(AuditFinding.Level.ERROR, element, feature, message);
    }

    void add(AuditFinding.Level level, EObject element, EStructuralFeature feature, String message) {
        findings.add(new AuditFinding(
                level,
                profile,
                element,
                feature,
                profile + ": " + message,
                OptionalDouble.empty(),
                OptionalDouble.empty()));
    }

    void mismatch(
            AuditFinding.Level level, EObject element, EStructuralFeature feature, String message, double expected) {
        OptionalDouble printed = OptionalDouble.of((Double) element.eGet(feature));
        findings.add(new AuditFinding(
                level, profile, element, feature, profile + ": " + message, printed, OptionalDouble.of(expected)));
    }

    /** Reports a number that is missing or out of range. True if it is usable. */
    boolean requirePlausible(EObject element, EStructuralFeature feature, String name) {
        boolean usable = UsableEntries.isPlausible((Double) element.eGet(feature));
        if (!usable) {
            error(element, feature, name + " must be given, above 0 and at most 10 million.");
        }
        return usable;
    }
}
