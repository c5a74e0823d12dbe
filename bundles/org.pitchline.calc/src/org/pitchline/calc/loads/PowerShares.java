package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.ForceOrigin;
import org.pitchline.model.drive.DriveKind;

/** How the driver's power is shared among the pulleys of a power drive. */
public final class PowerShares {
    /** The share by which powers that were rounded when typed may fail to add up. */
    public static final double TOLERANCE = 1e-3;

    private final double[] shares;
    private final double[] rated;
    private final double takenOff;

    private PowerShares(double[] shares, double[] rated, double takenOff) {
        this.shares = shares;
        this.rated = rated;
        this.takenOff = takenOff;
    }

    /**
     * Pulleys with no power of their own share what the others leave, and each is rated as if it took all of that. With
     * no such pulley, the entered powers are scaled to the driver's.
     */
    public static PowerShares of(DriveInput input, Kinematics kinematics) {
        int count = input.wheels().size();
        double[] shares = new double[count];
        double[] rated = new double[count];
        if (input.kind() != DriveKind.POWER) {
            return new PowerShares(shares, rated, 0);
        }
        double takenOff = takenOff(input);
        int open = unspecified(input);
        double speed = kinematics.speed();
        double given = kinematics.powerOf(kinematics.force(input.load().running(), speed), speed);
        boolean leftOver = open > 0 && (takenOff == 0 || takenOff < given * (1 - TOLERANCE));
        double rest = takenOff == 0 ? 1 : 1 - takenOff / given;
        for (int i = 1; i < count; i++) {
            WheelInput wheel = input.wheels().get(i);
            if (wheel.power().orElse(0) > 0) {
                shares[i] = wheel.power().getAsDouble() / (leftOver ? given : takenOff);
                rated[i] = shares[i];
            } else if (leftOver && wheel.isPulley() && wheel.power().isEmpty()) {
                shares[i] = rest / open;
                rated[i] = rest;
            }
        }
        return new PowerShares(shares, rated, takenOff);
    }

    /** The sum in kW of the powers entered for the driven wheels. */
    public static double takenOff(DriveInput input) {
        double sum = 0;
        for (int i = 1; i < input.wheels().size(); i++) {
            sum += input.wheels().get(i).power().orElse(0);
        }
        return sum;
    }

    /** How many driven pulleys have no power entered. */
    public static int unspecified(DriveInput input) {
        int count = 0;
        for (int i = 1; i < input.wheels().size(); i++) {
            if (input.wheels().get(i).isPulley()
                    && input.wheels().get(i).power().isEmpty()) {
                count++;
            }
        }
        return count;
    }

    /** The pulleys that give or take power, the driver included. */
    public int loadedPulleys() {
        int count = 1;
        for (double share : shares) {
            count += share > 0 ? 1 : 0;
        }
        return count;
    }

    double takenOff() {
        return takenOff;
    }

    boolean takesPower(int wheel) {
        return shares[wheel] > 0;
    }

    /** The pulleys that take most, or that may. */
    List<Integer> mainDriven() {
        double most = 0;
        for (double share : rated) {
            most = Math.max(most, share);
        }
        List<Integer> main = new ArrayList<>();
        for (int i = 1; i < rated.length; i++) {
            if (rated[i] > 0 && rated[i] >= most * (1 - TOLERANCE)) {
                main.add(i);
            }
        }
        return main;
    }

    /** A case in which the driver's force is shared like its power. */
    CaseForces spread(String name, ForceOrigin origin, double speed, double force, boolean reversed) {
        var forces = new CaseForces(name, origin, speed, reversed, shares.length);
        forces.add(0, force, force);
        for (int i = 1; i < shares.length; i++) {
            forces.add(i, shares[i] * force, rated[i] * force);
            if (rated[i] > shares[i]) {
                forces.leaveOpen(i, shares[i] * force);
            }
        }
        return forces;
    }
}
