package org.pitchline.calc.tension;

import java.util.List;
import org.pitchline.calc.loads.Forces;
import org.pitchline.calc.loads.Station;
import org.pitchline.calc.result.State;

/**
 * One belt's tension round the loop in one variant. It steps at each station by the force taken there. With the take-up
 * locked the total stretch is fixed, so its mean along the belt is the pre-tension.
 */
public final class LoopTension {
    private final State state;
    private final Forces forces;
    private final Loop loop;
    private final double scale;
    private final double weight;

    /**
     * The rise at the start and at the end of each stretch. A rise is the tension above that at the driver's station.
     */
    private final double[] rises;

    private final double mean;
    private final double lowest;
    private final double highest;

    /**
     * @param scale turns a force in the direction of travel into one belt's, in the order of the wheels
     * @param weight of all that is spread round one belt, times the sine of the slope in the order of the wheels
     */
    LoopTension(State state, Forces forces, Loop loop, double scale, double weight) {
        this.state = state;
        this.forces = forces;
        this.loop = loop;
        this.scale = scale;
        this.weight = weight;
        List<Stretch> stretches = loop.stretches();
        rises = new double[2 * stretches.size()];
        double rise = 0;
        double sum = 0;
        double low = 0;
        double high = 0;
        for (int i = 0; i < stretches.size(); i++) {
            Stretch each = stretches.get(i);
            double start = rise + scale * forces.at(each.station(), each.wheel());
            rise = start + spread(each);
            rises[2 * i] = start;
            rises[2 * i + 1] = rise;
            sum += (start + rise) / 2 * each.length();
            if (each.length() > 0 || !loop.isGap(i)) {
                low = Math.min(low, Math.min(start, rise));
                high = Math.max(high, Math.max(start, rise));
            }
        }
        mean = sum / loop.length();
        lowest = low;
        highest = high;
    }

    public State state() {
        return state;
    }

    public Forces forces() {
        return forces;
    }

    public Loop loop() {
        return loop;
    }

    public double scale() {
        return scale;
    }

    /** What the belt's own mass, and its profiles, add along a stretch. */
    public double spread(Stretch stretch) {
        return scale
                        * (stretch.share() * forces.at(Station.BELT, 0)
                                + stretch.guided() * forces.at(Station.CARRYING_RUN, 0))
                + stretch.climb() * weight;
    }

    public double riseAtStart(int stretch) {
        return rises[2 * stretch];
    }

    public double riseAtEnd(int stretch) {
        return rises[2 * stretch + 1];
    }

    public double meanRise() {
        return mean;
    }

    public double lowestRise() {
        return lowest;
    }

    public double highestRise() {
        return highest;
    }

    /** The least pre-tension that leaves no stretch slack. */
    public double tautForce() {
        return mean - lowest;
    }

    /** The tension at a rise. A belt cannot push: once a stretch is slack, the others carry the whole force. */
    public double tension(double rise, double pretension) {
        return Math.max(pretension - mean, -lowest) + rise;
    }

    public double highest(double pretension) {
        return tension(highest, pretension);
    }

    public double leaving(int wheel, double pretension) {
        int stretch = loop.leaving(wheel);
        return loop.isGap(stretch) ? 0 : tension(riseAtStart(stretch), pretension);
    }

    public double arriving(int wheel, double pretension) {
        int stretch = loop.arriving(wheel);
        return loop.isGap(stretch) ? 0 : tension(riseAtEnd(stretch), pretension);
    }
}
