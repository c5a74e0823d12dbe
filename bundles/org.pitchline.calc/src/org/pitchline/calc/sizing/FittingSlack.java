package org.pitchline.calc.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.PlacedWheel;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltSection;
import org.pitchline.catalog.lookup.Figure;

/** The slack that lifts a belt's teeth over the flanges. No source gives a figure, so it is an estimate from the geometry. */
public final class FittingSlack {
    /** A belt goes on one wheel after another, so only the last two need it lifted at once. */
    private static final int WHEELS_AT_ONCE = 2;

    /**
     * How far the belt is lifted from one wheel, in mm.
     *
     * @param flangeRise above the outside diameter; 0 with no flange
     * @param wrap in degrees
     */
    public record Lift(PlacedWheel wheel, double flangeRise, double toothHeight, double wrap) {
        double slack() {
            return Math.toRadians(wrap) * (flangeRise + toothHeight);
        }
    }

    private FittingSlack() {}

    /** The slack in mm of path. */
    static double of(BeltProfile profile, Layout layout) {
        double slack = 0;
        for (Lift lift : lifts(profile, layout)) {
            slack += lift.slack();
        }
        return slack;
    }

    /** The lifts of the two wheels that need most slack. */
    public static List<Lift> lifts(BeltProfile profile, Layout layout) {
        List<Lift> lifts = new ArrayList<>();
        for (PlacedWheel wheel : layout.wheels()) {
            if (wheel.contact().isPresent()) {
                double rise = wheel.input().flanges() == 0 ? 0 : flangeRise(profile, layout.section(), wheel);
                double teeth = wheel.input().isPulley()
                        ? BeltType.valueOrZero(layout.section().toothHeight())
                        : 0;
                lifts.add(new Lift(wheel, rise, teeth, wheel.contact().get().wrap()));
            }
        }
        lifts.sort((one, other) -> Double.compare(other.slack(), one.slack()));
        return lifts.subList(0, Math.min(WHEELS_AT_ONCE, lifts.size()));
    }

    /** A flange of unknown size is taken to be as high as the belt is thick. */
    private static double flangeRise(BeltProfile profile, BeltSection section, PlacedWheel wheel) {
        Optional<Figure> flange = PulleyFigures.flangeDiameter(profile, wheel.input());
        return flange.isPresent() && wheel.outsideDiameter().isPresent()
                ? Math.max(0, flange.get().value() - wheel.outsideDiameter().getAsDouble()) / 2
                : BeltType.valueOrZero(section.thickness());
    }
}
