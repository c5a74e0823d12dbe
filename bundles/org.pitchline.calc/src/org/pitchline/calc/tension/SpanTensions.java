package org.pitchline.calc.tension;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.calc.axis.Carriage;
import org.pitchline.calc.geometry.BeltPath;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.calc.input.MotionInput;
import org.pitchline.calc.loads.CaseForces;
import org.pitchline.calc.loads.MovingMass;
import org.pitchline.calc.loads.PowerShares;
import org.pitchline.calc.result.CaseTensions;
import org.pitchline.calc.result.Layout;
import org.pitchline.model.drive.DriveKind;

/** The pre-tension of one belt, and the tension in each span in each load case. None of it depends on the width. */
public final class SpanTensions {
    private final DriveInput input;
    private final Layout layout;
    private final BeltPath path;
    private final List<CaseForces> forces;
    private final double factor;
    private final double required;
    private final double pretension;
    private final double carriedWeight;
    private final List<CaseTensions> cases = new ArrayList<>();
    private final List<CaseTensions> extremes = new ArrayList<>();
    private double highest = -1;
    private String highestCase = "";
    private double tautForce;

    /** For a layout with a valid path; {@code maxForce} is F_max. */
    public SpanTensions(DriveInput input, Layout layout, List<CaseForces> forces, double maxForce, PowerShares shares) {
        this.input = input;
        this.layout = layout;
        this.forces = forces;
        path = layout.path().orElseThrow();
        factor = input.hasCarriage() || shares.loadedPulleys() > 2 ? 1.0 : 0.5;
        required = factor * maxForce;
        pretension = input.belt().pretension().orElse(required);
        carriedWeight = carriedWeight(input);
        for (CaseForces each : forces) {
            CaseTensions tensions = input.kind() == DriveKind.POWER ? worstSharing(each) : pulled(each, false);
            cases.add(tensions);
            if (tensions.highest() > highest) {
                highest = tensions.highest();
                highestCase = each.name();
            }
        }
    }

    public double highest() {
        return highest;
    }

    double factor() {
        return factor;
    }

    double required() {
        return required;
    }

    double pretension() {
        return pretension;
    }

    double carriedWeight() {
        return carriedWeight;
    }

    String highestCase() {
        return highestCase;
    }

    double tautForce() {
        return tautForce;
    }

    List<CaseTensions> cases() {
        return cases;
    }

    /** Every case, the first one first; also with power shared in other ways, and with a carriage's force the other way. */
    List<CaseTensions> envelope() {
        List<CaseTensions> all = new ArrayList<>(cases);
        all.addAll(extremes);
        if (input.hasCarriage()) {
            forces.forEach(each -> all.add(pulled(each, true)));
        }
        return all;
    }

    /** F_U counts only the difference of a carriage and its counterweight, but the belt also holds what balances. */
    private static double carriedWeight(DriveInput input) {
        MotionInput motion = input.motion();
        double balanced = Math.min(motion.mass().orElse(0), motion.counterweight());
        double slope = Math.abs(Math.sin(Math.toRadians(motion.incline())));
        return balanced
                * MovingMass.GRAVITY
                * slope
                * input.load().shock()
                / input.belt().count();
    }

    private CaseTensions worstSharing(CaseForces each) {
        CaseTensions worst = null;
        List<CaseForces> sharings = each.extremes();
        for (CaseForces sharing : sharings) {
            CaseTensions tensions = stepped(sharing);
            if (sharings.size() > 1) {
                extremes.add(tensions);
            }
            worst = worst == null || tensions.highest() > worst.highest() ? tensions : worst;
        }
        return worst;
    }

    /** The tension steps by F_U at each wheel, and the belt's total stretch stays that of the pre-tension. */
    private CaseTensions stepped(CaseForces each) {
        int count = path.spans().size();
        double scale = (each.pullsBackwards() == layout.reversed() ? 1 : -1) * perBelt();
        double[] steps = new double[count];
        double mean = 0;
        double lowest = 0;
        for (int i = 1; i < count; i++) {
            steps[i] = steps[i - 1] + scale * each.force(i);
            double arcs = path.wraps().get(i).length()
                    + path.wraps().get((i + 1) % count).length();
            mean += steps[i] * (path.spans().get(i).length() + arcs / 2) / path.length();
            lowest = Math.min(lowest, steps[i]);
        }
        tautForce = Math.max(tautForce, mean - lowest);
        // A belt cannot push: once a span is slack, the tight one carries the whole force.
        double base = Math.max(pretension - mean, -lowest);
        var spans = new CaseTensions.SpanTension[count];
        for (int i = 0; i < count; i++) {
            spans[i] = new CaseTensions.SpanTension(base + steps[i], base + steps[i]);
        }
        return new CaseTensions(each.name(), List.of(spans));
    }

    /** Between the load and the driver the belt carries F_V + F_U, wherever the load is. */
    private CaseTensions pulled(CaseForces each, boolean opposite) {
        int loaded = Carriage.carryingSpan(path);
        boolean listedIsForward = !layout.reversed();
        double rise = path.spans().get(loaded).direction().y() * input.motion().incline();
        if (input.kind() == DriveKind.LINEAR && Math.abs(rise) > 1e-6) {
            listedIsForward = rise > 0;
        }
        boolean tightAfterLoad = each.pullsBackwards() != listedIsForward != opposite;
        double slack = pretension + carriedWeight;
        double tight = slack + each.force(0) * perBelt();
        double before = tightAfterLoad ? slack : tight;
        double after = tightAfterLoad ? tight : slack;
        var spans = new CaseTensions.SpanTension[path.spans().size()];
        for (int i = 0; i < spans.length; i++) {
            spans[i] = path.spans().get(i).gap()
                    ? new CaseTensions.SpanTension(0, 0)
                    : new CaseTensions.SpanTension(i <= loaded ? before : after, i < loaded ? before : after);
        }
        return new CaseTensions(each.name(), List.of(spans));
    }

    private double perBelt() {
        return input.load().shock() / input.belt().count();
    }
}
