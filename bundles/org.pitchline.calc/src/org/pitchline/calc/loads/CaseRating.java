package org.pitchline.calc.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.calc.result.Contact;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.LoadCaseResult;
import org.pitchline.calc.result.Loads;
import org.pitchline.calc.result.PulleyLoad;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.model.drive.DriveKind;

/** Applies the factors to each load case, and finds the width that its pulleys' teeth require. */
public final class CaseRating {
    private final DriveInput input;
    private final BeltProfile profile;
    private final Layout layout;

    public CaseRating(DriveInput input, BeltProfile profile, Layout layout) {
        this.input = input;
        this.profile = profile;
        this.layout = layout;
    }

    /** S by the speed-up ratio (B204). */
    public static double safetyFactor(double speedUp) {
        if (speedUp <= 1) {
            return 1.0;
        }
        if (speedUp <= 1.5) {
            return 1.1;
        }
        return speedUp <= 2.5 ? 1.2 : 1.3;
    }

    /** b = 10·F/(z_e·F_Uspez), in mm, for F in N and F_Uspez in N/cm. */
    public static double requiredWidth(double designForce, int teethCounted, double specificForce) {
        return 10 * designForce / (teethCounted * specificForce);
    }

    public Loads rate(List<CaseForces> cases, Kinematics kinematics, PowerShares shares) {
        var results = new LoadCaseResult[cases.size()];
        double largest = 0;
        for (int i = 0; i < results.length; i++) {
            results[i] = rate(cases.get(i), kinematics, shares);
            largest = Math.max(largest, results[i].peripheralForce());
        }
        double maxForce = largest * input.load().shock() / input.belt().count();
        return new Loads(kinematics.speed(), kinematics.velocity(), List.of(results), maxForce, shares.takenOff());
    }

    private LoadCaseResult rate(CaseForces forces, Kinematics kinematics, PowerShares shares) {
        double speedUp = speedUp(forces, shares);
        double safetyFactor = safetyFactor(speedUp);
        double factor = input.load().shock() * safetyFactor / input.belt().count();
        List<PulleyLoad> pulleys = new ArrayList<>();
        double width = 0;
        boolean rated = true;
        for (WheelInput wheel : input.wheels()) {
            if (wheel.index() == 0 || isLoaded(wheel, forces, shares)) {
                PulleyLoad load = rate(wheel, forces, factor);
                pulleys.add(load);
                rated &= load.requiredWidth().isPresent();
                width = Math.max(width, load.requiredWidth().orElse(0));
            }
        }
        double force = forces.force(0);
        return new LoadCaseResult(
                forces.name(),
                forces.origin(),
                forces.speed(),
                force,
                kinematics.torqueOf(force),
                kinematics.powerOf(force, forces.speed()),
                forces.reversed(),
                speedUp,
                safetyFactor,
                force * factor,
                List.copyOf(pulleys),
                rated ? OptionalDouble.of(width) : OptionalDouble.empty());
    }

    private PulleyLoad rate(WheelInput wheel, CaseForces forces, double factor) {
        int index = wheel.index();
        double speed = forces.speed() * input.wheels().get(0).teeth() / wheel.teeth();
        double designForce = forces.rated(index) * factor;
        OptionalDouble specific = OptionalDouble.empty();
        OptionalDouble width = OptionalDouble.empty();
        if (profile.rating().covers(speed)) {
            specific = OptionalDouble.of(profile.rating().force(speed));
            Optional<Contact> contact = layout.wheels().get(index).contact();
            if (contact.isPresent() && contact.get().teethCounted() > 0 && specific.getAsDouble() > 0) {
                width = OptionalDouble.of(
                        requiredWidth(designForce, contact.get().teethCounted(), specific.getAsDouble()));
            }
        }
        return new PulleyLoad(index, speed, forces.force(index), forces.rated(index), designForce, specific, width);
    }

    /** A carriage or a conveyor's goods turn no shaft, so those drives never speed anything up. */
    private double speedUp(CaseForces forces, PowerShares shares) {
        if (input.kind() != DriveKind.POWER) {
            return 1;
        }
        double driver = input.wheels().get(0).teeth();
        double largest = 0;
        for (WheelInput wheel : input.wheels()) {
            if (wheel.index() > 0 && isLoaded(wheel, forces, shares)) {
                largest = Math.max(largest, forces.reversed() ? wheel.teeth() / driver : driver / wheel.teeth());
            }
        }
        return largest;
    }

    private static boolean isLoaded(WheelInput wheel, CaseForces forces, PowerShares shares) {
        return wheel.isPulley() && (shares.takesPower(wheel.index()) || forces.rated(wheel.index()) > 0);
    }
}
