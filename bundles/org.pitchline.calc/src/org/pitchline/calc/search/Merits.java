package org.pitchline.calc.search;

import java.util.Optional;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.Figure;

/**
 * How a design does on each aim.
 *
 * @param volume of the box round both pitch circles and all belts, in dm³
 * @param width of one belt, in mm
 * @param mass of all belts and pulleys in kg: an estimate, with pulleys as solid aluminium discs as wide as the belt
 * @param utilization the highest of tooth shear, tensile load and span tension; 1 at the limit
 * @param stiffness of all belts between the pulleys, in N/mm: c_spez·4/L
 */
public record Merits(double volume, double width, double mass, double utilization, double stiffness) {
    /** In kg/mm³. */
    private static final double ALUMINIUM = 2.7e-6;

    static Merits of(Proposal design, int belts, double utilization) {
        double driver = design.profile().pitchDiameter(design.driverTeeth());
        double driven = design.profile().pitchDiameter(design.drivenTeeth());
        double width = design.width().width();
        double volume =
                (design.centerDistance() + (driver + driven) / 2) * Math.max(driver, driven) * width * belts / 1e6;
        double pulleys = ALUMINIUM * Math.PI / 4 * (driver * driver + driven * driven) * width;
        double mass = belts * (pulleys + massPerLength(design.profile(), width) * design.length() / 1000);
        double specific = design.width().allowableTension().value()
                / design.variant().strain().value()
                * 1000;
        // Rounded, so that the noise of arithmetic decides no rank.
        return new Merits(
                volume, width, mass, Math.rint(utilization * 1e6) / 1e6, belts * specific * 4 / design.length());
    }

    /** In kg/m; 0 where the catalogue has no figure. */
    static double massPerLength(BeltProfile profile, double width) {
        Optional<Figure> listed = profile.section().massPer10mm();
        return listed.isPresent() ? listed.get().value() * width / 10 : 0;
    }

    /** Whether this is at least as good on every aim, and better on one. */
    boolean beats(Merits other) {
        return volume <= other.volume
                && width <= other.width
                && mass <= other.mass
                && utilization <= other.utilization
                && stiffness >= other.stiffness
                && !equals(other);
    }
}
