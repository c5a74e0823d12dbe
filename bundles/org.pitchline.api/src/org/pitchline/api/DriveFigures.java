package org.pitchline.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The figures of a calculated drive. Immutable. */
public interface DriveFigures {
    String name();

    /** Such as {@code AT10}. */
    Optional<String> profile();

    /** The belt's width, as entered or as chosen. */
    OptionalDouble width();

    /** The belt's pitch length, or an open belt's cut length. */
    OptionalDouble length();

    Optional<String> orderCode();

    /** Of a drive with two wheels. */
    OptionalDouble centerDistance();

    /** The pre-tension of one belt. */
    OptionalDouble pretension();

    /** In the belt's order, the driver first. Empty until the profile and the wheels are known. */
    List<WheelFigures> wheels();
}
