package org.pitchline.calc.search;

import org.pitchline.calc.input.DriveInput;

/**
 * What to search for.
 *
 * @param duty a drive with two pulleys, whose belt size, teeth and centre distance are passed over
 * @param most how many designs to list at most
 */
public record SearchRequest(DriveInput duty, SearchLimits limits, Aim aim, int most) {
    /** Enough for the best of every shipped profile, and some runners-up. */
    public static final int USUAL_MOST = 20;

    public SearchRequest with(SearchLimits other) {
        return new SearchRequest(duty, other, aim, most);
    }
}
