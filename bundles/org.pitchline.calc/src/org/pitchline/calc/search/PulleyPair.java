package org.pitchline.calc.search;

import java.util.ArrayList;
import java.util.List;

/** A pair of pulleys. */
record PulleyPair(int driver, int driven) {
    /** Every pair that gives the ratio, by rising teeth. */
    static List<PulleyPair> within(SearchLimits limits) {
        List<PulleyPair> pairs = new ArrayList<>();
        for (int driver = 1; driver <= SearchLimits.MOST_TEETH; driver++) {
            for (int driven = 1; driven <= SearchLimits.MOST_TEETH; driven++) {
                if (limits.admitsRatio(driver, driven)) {
                    pairs.add(new PulleyPair(driver, driven));
                }
            }
        }
        return pairs;
    }

    int fewer() {
        return Math.min(driver, driven);
    }

    int more() {
        return Math.max(driver, driven);
    }
}
