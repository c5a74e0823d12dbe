package org.pitchline.catalog.audit;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pitchline.model.io.FileOrigin;

/**
 * Something wrong with a catalogue's entry.
 *
 * @param profile the name of the profile that it belongs to
 * @param printed the value that is at odds with the others, if it is one value
 * @param expected what the others give for it
 */
public record AuditFinding(
        Level level,
        String profile,
        EObject element,
        EStructuralFeature feature,
        String message,
        OptionalDouble printed,
        OptionalDouble expected) {

    /** What a fault means for drives that use the profile. */
    public enum Level {
        /** A drive could pass wrongly, so every drive that uses the profile fails. */
        ERROR,
        /** It looks wrong, but cannot make a drive pass. */
        WARNING,
        /** A misprint whose correction is recorded. */
        CORRECTED
    }

    /** The line in the catalogue's file; 0 if it was not read from one. */
    public int line() {
        return FileOrigin.lineOf(element);
    }
}
