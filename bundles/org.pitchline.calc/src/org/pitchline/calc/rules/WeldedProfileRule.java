package org.pitchline.calc.rules;

import java.util.Optional;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.input.WeldedInput;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.sizing.BeltLengths;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.units.Dimension;

/** The pitch of welded profiles must divide the belt. */
final class WeldedProfileRule implements Rule {
    private static final String TITLE = "Profile pitch";
    private static final Place PITCH = Place.of(Place.Part.WELDED_PROFILES, Literals.WELDED_PROFILES__PITCH);

    @Override
    public void check(Design design, Findings findings) {
        if (design.input().weldedProfiles().isEmpty()) {
            return;
        }
        if (design.length().isEmpty()) {
            findings.blocked(RuleIds.PROFILE_PITCH, TITLE);
            return;
        }
        WeldedInput profiles = design.input().weldedProfiles().get();
        ChosenBelt belt = design.belt().orElseThrow();
        double length = belt.length().getAsDouble();
        if (belt.construction() != Construction.OPEN
                && BeltLengths.wholePitches(length, profiles.pitch()).isEmpty()) {
            findings.error(
                    RuleIds.PROFILE_PITCH,
                    PITCH,
                    "The profiles' pitch of {} does not divide the belt's {}: one gap would be {}.",
                    Dimension.LENGTH.of(profiles.pitch()),
                    Dimension.LENGTH.of(length),
                    Dimension.LENGTH.of(length % profiles.pitch()));
        }
        findings.conclude(RuleIds.PROFILE_PITCH, TITLE, Optional.empty());
        findings.info(
                RuleIds.WELDED_PROFILES,
                PITCH,
                "Each profile sits within ±{} of its place. A weld makes the belt less flexible: confirm the pulleys' size with the supplier.",
                Dimension.LENGTH.of(WeldedInput.POSITION_TOLERANCE));
        if (profiles.mass().isEmpty()) {
            findings.warning(
                    RuleIds.WELDED_PROFILES,
                    Place.of(Place.Part.WELDED_PROFILES, Literals.WELDED_PROFILES__MASS),
                    "The mass of a profile is not given, so the forces and span frequencies leave it out.");
        }
    }
}
