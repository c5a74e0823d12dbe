package org.pitchline.calc.rules;

import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.findings.Rule;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.catalog.lookup.ProfileSeries;
import org.pitchline.model.drive.BackCoating;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.drive.ToothCoating;

/** The makers' recommendations on profile, construction, coatings and pulleys. */
final class BeltAdvice implements Rule {
    private static final Place BACK = Place.of(Place.Part.BELT, Literals.BELT__BACK_COATING);
    private static final Place BACKLASH = Place.of(Place.Part.DRIVE, Literals.DRIVE__ZERO_BACKLASH);
    private static final Place TRACKING = Place.of(Place.Part.BELT, Literals.BELT__SELF_TRACKING);

    @Override
    public void check(Design design, Findings findings) {
        if (design.belt().isEmpty()) {
            return;
        }
        DriveInput input = design.input();
        ChosenBelt belt = design.belt().get();
        if (belt.construction() == Construction.JOINED && input.kind() == DriveKind.POWER) {
            findings.warning(
                    RuleIds.JOINED_BELT,
                    Places.CONSTRUCTION,
                    "A joined belt is meant for conveying: only half its cords carry across the joint. For power, use an endless one.");
        }
        if (belt.profile().series() == ProfileSeries.INCH) {
            findings.info(
                    RuleIds.PROFILE_CHOICE,
                    Places.PROFILE,
                    "Inch pitches are meant as replacements. For a new drive, prefer an AT profile.");
        } else if (belt.profile().series() == ProfileSeries.T && !input.belt().doubleSided()) {
            findings.info(
                    RuleIds.PROFILE_CHOICE,
                    Places.PROFILE,
                    "For a new drive, prefer an AT profile: it carries more, stretches less and runs more quietly.");
        }
        if (input.zeroBacklash()) {
            findings.info(
                    RuleIds.BACKLASH,
                    BACKLASH,
                    "Zero-backlash pulleys are special parts, best used with an AT belt: confirm them with the supplier.");
        } else if (input.positioning() || input.hasCarriage() || input.isIndexing()) {
            findings.info(
                    RuleIds.BACKLASH,
                    BACKLASH,
                    "For positioning, zero-backlash pulleys lessen the play when the direction changes.");
        }
        if (input.belt().selfTracking()) {
            findings.info(
                    RuleIds.TRACKING,
                    TRACKING,
                    "A self-tracking belt needs a groove in every pulley and guide. It is rated here as a plain belt: confirm the rating and the pulleys' size with the supplier.");
        }
        if (input.kind() == DriveKind.CONVEYOR) {
            checkConveyor(input, findings);
        }
    }

    private static void checkConveyor(DriveInput input, Findings findings) {
        if (input.belt().toothCoating() != ToothCoating.PAZ) {
            findings.info(
                    RuleIds.COATING,
                    Place.of(Place.Part.BELT, Literals.BELT__TOOTH_COATING),
                    "On guide rails, a PAZ coating of the teeth lowers friction and wear.");
        }
        boolean accumulates = input.motion().accumulatedMass() > 0;
        if (accumulates && input.belt().backCoating() != BackCoating.PAR) {
            findings.info(RuleIds.COATING, BACK, "Where goods accumulate, a PAR coating of the back lowers friction.");
        }
        if (accumulates && !input.belt().selfTracking()) {
            findings.info(
                    RuleIds.TRACKING,
                    TRACKING,
                    "If goods are pushed off sideways, a self-tracking belt keeps its line.");
        }
        if (!accumulates
                && input.motion().incline() != 0
                && input.belt().backCoating() != BackCoating.T
                && input.weldedProfiles().isEmpty()) {
            findings.info(
                    RuleIds.COATING, BACK, "On a slope, a T coating or welded profiles keep the goods from sliding.");
        }
    }
}
