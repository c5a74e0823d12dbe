package org.pitchline.api;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The figures of a pulley, an idler or a clamp. Immutable. */
public interface WheelFigures {
    String name();

    /** Empty for a flat idler and for a clamp. */
    OptionalInt teeth();

    /** 0 for a clamp. */
    double pitchDiameter();

    OptionalDouble speed();

    /** The angle over which the belt lies on it. */
    OptionalDouble wrap();

    /** The force of all belts on its shaft, at rest. */
    OptionalDouble staticShaftLoad();
}
