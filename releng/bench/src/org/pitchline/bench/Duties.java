package org.pitchline.bench;

import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.edit.Drives;

/** The drives that the benchmarks work on. */
final class Duties {
    private Duties() {}

    /** B204's worked example, with its width and length left out. */
    static Drive rollTable() {
        Drive drive = Drives.twoPulleys(DriveKind.POWER);
        drive.getBelt().setProfile("AT10");
        drive.getWheels().forEach(wheel -> wheel.setTeeth(36));
        drive.getWheels().get(1).setX(620.0);
        drive.getLoad().setPower(10.0);
        drive.getLoad().setSpeed(800.0);
        drive.getLoad().setStartupTorque(300.0);
        return drive;
    }

    /** So light that nearly every belt carries it, and strength rules out next to nothing. */
    static Drive fan() {
        Drive drive = Drives.twoPulleys(DriveKind.POWER);
        drive.getLoad().setPower(0.2);
        drive.getLoad().setSpeed(900.0);
        drive.getLoad().setStartupFactor(2.0);
        return drive;
    }

    static Drive axis() {
        Drive drive = Drives.twoPulleys(DriveKind.LINEAR);
        drive.getMotion().setMass(40.0);
        drive.getMotion().setVelocity(2.0);
        drive.getMotion().setAcceleration(8.0);
        drive.getMotion().setStroke(1500.0);
        return drive;
    }
}
