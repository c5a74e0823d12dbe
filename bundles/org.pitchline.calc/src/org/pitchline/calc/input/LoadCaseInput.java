package org.pitchline.calc.input;

import org.pitchline.model.drive.LoadCase;

/** A load case of the user's own, as entered. */
public record LoadCaseInput(int index, String id, String name, DutyInput duty, boolean reversed) {
    static LoadCaseInput of(LoadCase loadCase, int index) {
        return new LoadCaseInput(
                index,
                ModelValues.text(loadCase.getId()),
                ModelValues.name(loadCase, "load case", index),
                DutyInput.of(loadCase),
                loadCase.isReversed());
    }
}
