package org.pitchline.calc.sizing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.geometry.Sense;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.loads.CaseRating;
import org.pitchline.calc.loads.Inertias;
import org.pitchline.calc.loads.Kinematics;
import org.pitchline.calc.loads.LoadCases;
import org.pitchline.calc.loads.MovingMass;
import org.pitchline.calc.loads.PowerShares;
import org.pitchline.calc.result.Contact;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Loads;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.calc.result.PulleyLoad;
import org.pitchline.calc.tension.SpanTensions;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltWidth;

/**
 * What a duty asks of a belt on two pulleys, whatever their distance: the real load cases, without any geometry.
 *
 * @param driverNeed the width in mm that the driver's teeth would need if only one of them carried
 * @param tension the allowable tension in N that the cords need
 */
public record PairDemand(double driverNeed, double drivenNeed, double tension) {
    private static final Optional<Contact> ONE_TOOTH = Optional.of(new Contact(180, Sense.COUNTERCLOCKWISE, 1, 1));

    /**
     * For a usable input with two pulleys and no pre-tension of its own. Empty if a pulley is past the rating table.
     *
     * @param massPerLength of one belt in kg/m; it and the belt's length only count where a mass is moved
     */
    public static Optional<PairDemand> of(
            DriveInput input, BeltProfile profile, double massPerLength, double beltLength) {
        Kinematics kinematics = Kinematics.of(input, profile.pitch());
        Layout layout = new Layout(
                List.of(placed(input, profile, 0), placed(input, profile, 1)),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                false,
                Optional.empty(),
                profile.section());
        var shares = PowerShares.of(input, kinematics);
        Optional<MovingMass> moving = input.motion().mass().isPresent()
                ? Optional.of(new MovingMass(input, layout, kinematics, massPerLength, beltLength))
                : Optional.empty();
        Loads loads = new CaseRating(input, profile, layout)
                .rate(LoadCases.of(input, layout, kinematics, shares, moving), kinematics, shares);
        double[] needs = new double[2];
        for (LoadCaseResult each : loads.cases()) {
            for (PulleyLoad pulley : each.pulleys()) {
                if (pulley.requiredWidth().isEmpty()) {
                    return Optional.empty();
                }
                needs[pulley.wheel()] =
                        Math.max(needs[pulley.wheel()], pulley.requiredWidth().getAsDouble());
            }
        }
        double tension =
                Math.max(loads.heaviest().designForce(), SpanTensions.highestOnTwoPulleys(input, loads.maxForce()));
        return Optional.of(new PairDemand(needs[0], needs[1], tension));
    }

    /** The highest utilisation of tooth shear, tensile load and span tension, with so many teeth counted. */
    public double utilization(BeltWidth width, int onDriver, int onDriven) {
        double required =
                Math.max(driverNeed == 0 ? 0 : driverNeed / onDriver, drivenNeed == 0 ? 0 : drivenNeed / onDriven);
        return Math.max(
                required / width.width(), tension / width.allowableTension().value());
    }

    private static PlacedWheel placed(DriveInput input, BeltProfile profile, int index) {
        WheelInput wheel = input.wheels().get(index);
        double diameter = profile.pitchDiameter(wheel.teeth());
        double outside = wheel.discs().isEmpty()
                ? diameter
                : BeltType.of(input, profile).outsideDiameter(wheel).orElse(diameter);
        return new PlacedWheel(
                wheel,
                Point.ORIGIN,
                diameter,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Inertias.of(wheel, outside),
                ONE_TOOTH);
    }
}
