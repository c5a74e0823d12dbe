package org.pitchline.batch.options;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.model.units.Dimension;

/** The columns of a table of motors. Each heading may also start with "motor", as the options do. */
enum MotorColumn implements Columns.Kind {
    NAME(null, "motor"),
    MODEL(null, "designation"),
    TYPE(null),
    RATED_TORQUE(
            Dimension.TORQUE, "torque", "rated", "nominal torque", "continuous torque", "cont torque", "torque rated"),
    PEAK_TORQUE(Dimension.TORQUE, "peak", "max torque", "maximum torque", "torque peak", "torque max"),
    MAX_SPEED(
            Dimension.ROTATIONAL_SPEED, "speed", "maximum speed", "top speed", "speed max", "max rpm", "rpm", "n max"),
    RATED_SPEED(Dimension.ROTATIONAL_SPEED, "nominal speed", "rated rpm"),
    INERTIA(Dimension.INERTIA, "rotor inertia", "moment of inertia", "J"),
    MAX_INERTIA_RATIO(Dimension.NUMBER, "inertia ratio", "maximum inertia ratio", "inertia ratio limit"),
    HOLDING_BRAKE(null, "brake"),
    GEAR_RATIOS(null, "gear ratio", "ratio", "ratios", "gear", "gears", "gearbox", "gearbox ratio", "reduction", "i"),
    GEAR_EFFICIENCY(Dimension.PERCENT, "gearbox efficiency"),
    EFFICIENCY(Dimension.PERCENT),
    GEAR_INERTIA(Dimension.INERTIA, "gearbox inertia");

    private final Dimension dimension;
    private final List<String> others;

    MotorColumn(Dimension dimension, String... others) {
        this.dimension = dimension;
        this.others = List.of(others);
    }

    /** A motor's own efficiency is not its gear's. */
    @Override
    public List<String> aliases() {
        return this == EFFICIENCY
                ? others
                : Stream.concat(
                                others.stream(),
                                Stream.concat(Stream.of(key()), others.stream()).map(heading -> "motor " + heading))
                        .toList();
    }

    @Override
    public Optional<Dimension> dimension() {
        return Optional.ofNullable(dimension);
    }
}
