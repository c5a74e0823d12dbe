package org.pitchline.calc.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One load case.
 *
 * @param origin how its force arose
 * @param speed of the driver, at which the teeth are rated
 * @param peripheralForce F_U at the driver, of all belts together, before factors
 * @param torque at the driver
 * @param power at the driver, at {@code speed}
 * @param reversed true if the driver holds the belt back
 * @param speedUp the largest ratio of a receiving pulley's speed to the giving one's
 * @param designForce on one belt: F_U × shock factor × S / belts
 * @param pulleys the loaded ones, the driver first
 * @param requiredWidth by tooth shear; empty if a pulley is not rated or has no whole tooth in mesh
 */
public record LoadCaseResult(
        String name,
        ForceOrigin origin,
        double speed,
        double peripheralForce,
        double torque,
        double power,
        boolean reversed,
        double speedUp,
        double safetyFactor,
        double designForce,
        List<PulleyLoad> pulleys,
        OptionalDouble requiredWidth) {

    /** The pulley that needs the widest belt, among those that are rated. */
    public PulleyLoad governingPulley() {
        PulleyLoad worst = pulleys.get(0);
        for (PulleyLoad next : pulleys) {
            if (next.requiredWidth().orElse(-1) > worst.requiredWidth().orElse(-1)) {
                worst = next;
            }
        }
        return worst;
    }
}
