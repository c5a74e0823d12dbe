package org.pitchline.api;

import java.util.Optional;
import java.util.function.Supplier;
import org.pitchline.calc.search.SearchLimits;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.edit.Drives;

/** What a drive must do, and the limits of a search for one. Immutable. The ratio is 1 unless it is given. */
public final class Duty {
    private final Optional<BeltDrive> drive;
    private final Supplier<Drive> model;
    private final SearchLimits limits;

    private Duty(Optional<BeltDrive> drive, Supplier<Drive> model, SearchLimits limits) {
        this.drive = drive;
        this.model = model;
        this.limits = limits;
    }

    /**
     * @param power in kW
     * @param speed the driver's, in rpm
     * @param startupFactor the start-up torque over the running torque
     */
    public static Duty of(double power, double speed, double startupFactor) {
        Supplier<Drive> model = () -> {
            Drive drive = Drives.twoPulleys(DriveKind.POWER);
            drive.getLoad().setPower(power);
            drive.getLoad().setSpeed(speed);
            drive.getLoad().setStartupFactor(startupFactor);
            return drive;
        };
        return new Duty(Optional.empty(), model, SearchLimits.usual(DriveKind.POWER));
    }

    /** The loads, peaks, move and own catalogue of a drive with two pulleys: a linear drive or a conveyor too. */
    public static Duty of(BeltDrive drive) {
        return new Duty(
                Optional.of(drive), drive::copy, SearchLimits.usual(drive.copy().getKind()));
    }

    /**
     * @param ratio the driver's speed over the driven pulley's
     * @param tolerance as a share of it, such as 0.02
     */
    public Duty withRatio(double ratio, double tolerance) {
        return new Duty(drive, model, limits.withRatio(ratio, tolerance));
    }

    public Duty withCenterDistance(double least, double most) {
        return new Duty(drive, model, limits.withCenter(least, most));
    }

    public Duty withMaxDiameter(double most) {
        return new Duty(drive, model, limits.withMaxDiameter(most));
    }

    public Duty withMaxWidth(double most) {
        return new Duty(drive, model, limits.withMaxWidth(most));
    }

    Optional<BeltDrive> drive() {
        return drive;
    }

    Drive newModel() {
        return model.get();
    }

    SearchLimits limits() {
        return limits;
    }
}
