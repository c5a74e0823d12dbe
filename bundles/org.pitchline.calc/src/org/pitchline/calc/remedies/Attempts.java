package org.pitchline.calc.remedies;

import java.util.List;
import org.pitchline.calc.findings.Finding;
import org.pitchline.calc.findings.Places;
import org.pitchline.calc.findings.RuleIds;
import org.pitchline.calc.result.Design;
import org.pitchline.catalog.lookup.BeltCatalog;

/** Which sorts of change are worth trying against which finding. Within a sort, the smallest change comes first. */
final class Attempts {
    private final BeltAttempts belt;
    private final WheelAttempts wheels;
    private final OmegaAttempts omega;

    Attempts(Design design, BeltCatalog catalog) {
        belt = new BeltAttempts(design, catalog);
        wheels = new WheelAttempts(design);
        omega = new OmegaAttempts(design);
    }

    List<List<Attempt>> against(Finding finding) {
        return switch (finding.rule()) {
            case RuleIds.TOOTH_SHEAR, RuleIds.TENSILE_LOAD, RuleIds.SPAN_TENSION ->
                List.of(
                        belt.wider(),
                        belt.leastPretension(),
                        belt.endless(),
                        wheels.moreTeeth(),
                        belt.strongerProfile(),
                        belt.moreBelts());
            case RuleIds.MIN_TEETH -> List.of(wheels.largerIdler(finding), wheels.moreTeeth(), belt.otherProfile());
            case RuleIds.MIN_IDLER ->
                List.of(omega.largerIdlers(finding), wheels.largerIdler(finding), belt.otherProfile());
            case RuleIds.SPEED -> List.of(wheels.fewerTeeth(), wheels.moreTeeth(), belt.otherProfile());
            case RuleIds.AVAILABILITY -> availability(finding);
            case RuleIds.GEOMETRY ->
                List.of(
                        belt.nearestLength(finding),
                        belt.doubleSided(true),
                        wheels.fartherApart(),
                        omega.clampsInLine(),
                        omega.clampsApart(),
                        wheels.otherSide(finding),
                        wheels.widthOfBelt(finding));
            case RuleIds.PRETENSION -> List.of(belt.higherPretension());
            case RuleIds.PROFILE_PITCH -> List.of(belt.nearestLength(finding));
            case RuleIds.JOINED_BELT -> List.of(belt.endless());
            case RuleIds.BORE -> List.of(wheels.moreTeeth());
            case RuleIds.CLAMP_TEETH -> List.of(wheels.atLimit(finding, "Clamp {} teeth"));
            case RuleIds.TAKE_UP -> List.of(belt.nearestLength(finding), wheels.moreTravel(finding));
            case RuleIds.POWER_BALANCE -> List.of(wheels.morePower(finding));
            default -> List.of();
        };
    }

    private List<List<Attempt>> availability(Finding finding) {
        if (finding.place().equals(Places.WIDTH)) {
            return List.of(belt.wider(), belt.narrower());
        }
        if (finding.place().equals(Places.LENGTH)) {
            return List.of(belt.nearestLength(finding), belt.otherConstruction());
        }
        return List.of(belt.otherConstruction(), belt.doubleSided(false), belt.otherProfile());
    }
}
