package org.pitchline.calc.input;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.model.drive.DriveFactory;
import org.pitchline.model.drive.GuideMaterial;
import org.pitchline.model.drive.Motion;

/** The moving mass and its move, as entered. All is empty or 0 for a power drive. */
public record MotionInput(
        OptionalDouble mass,
        OptionalDouble velocity,
        OptionalDouble acceleration,
        OptionalDouble deceleration,
        OptionalDouble stroke,
        OptionalDouble moveTime,
        double incline,
        OptionalDouble friction,
        double processForce,
        double counterweight,
        OptionalDouble carriageLength,
        OptionalInt clampTeeth,
        OptionalDouble position,
        GuideMaterial guide,
        double accumulatedMass,
        OptionalDouble accumulationFriction) {

    static MotionInput of(Motion entered) {
        Motion motion = entered == null ? DriveFactory.eINSTANCE.createMotion() : entered;
        return new MotionInput(
                Given.number(motion.getMass()),
                Given.number(motion.getVelocity()),
                Given.number(motion.getAcceleration()),
                Given.number(motion.getDeceleration()),
                Given.number(motion.getStroke()),
                Given.number(motion.getMoveTime()),
                Given.or(motion.getIncline(), 0),
                Given.number(motion.getFriction()),
                Given.or(motion.getProcessForce(), 0),
                Given.or(motion.getCounterweight(), 0),
                Given.number(motion.getCarriageLength()),
                Given.count(motion.getClampTeeth()),
                Given.number(motion.getPosition()),
                motion.getGuide(),
                Given.or(motion.getAccumulatedMass(), 0),
                Given.number(motion.getAccumulationFriction()));
    }
}
