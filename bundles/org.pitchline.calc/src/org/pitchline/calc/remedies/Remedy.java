package org.pitchline.calc.remedies;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.findings.Place;
import org.pitchline.model.drive.Drive;

/**
 * A change that clears a finding and brings no new error.
 *
 * @param label what it does, and its outcome: "Use 75 mm: tooth shear 79 %"
 */
public record Remedy(Message label, List<Change> changes) {
    /**
     * A new value for one field of an existing part.
     *
     * @param value of the feature's type; empty unsets it
     */
    public record Change(Place place, Optional<Object> value) {
        void applyTo(Drive drive) {
            EObject part = place.in(drive).orElseThrow();
            if (value.isPresent()) {
                part.eSet(place.feature(), value.get());
            } else {
                part.eUnset(place.feature());
            }
        }
    }

    /** Makes the changes in the drive that the remedy was found for, or in a copy of it. */
    public void applyTo(Drive drive) {
        changes.forEach(change -> change.applyTo(drive));
    }
}
