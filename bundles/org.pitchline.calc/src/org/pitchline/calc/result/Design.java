package org.pitchline.calc.result;

import java.util.Optional;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.catalog.lookup.BeltProfile;

/**
 * All the figures of a drive. A part is empty where the input does not allow it to be calculated, and a finding says
 * why. Units are those of {@link org.pitchline.model.units.Dimension}; no number is NaN or infinite.
 *
 * @param layout present once the profile and the wheels are known, even if no belt can run on them
 * @param move present if the load comes from a moving mass
 * @param axis present for a drive with a carriage
 */
public record Design(
        DriveInput input,
        Optional<BeltProfile> profile,
        Optional<ChosenBelt> belt,
        Optional<Layout> layout,
        Optional<Loads> loads,
        Optional<Pretension> pretension,
        Optional<Move> move,
        Optional<LinearAxis> axis) {}
