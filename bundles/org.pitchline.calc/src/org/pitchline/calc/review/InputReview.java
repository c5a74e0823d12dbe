package org.pitchline.calc.review;

import java.util.Optional;
import org.pitchline.calc.findings.Findings;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;

/**
 * Whether a drive's input is complete and makes sense. Its bounds keep every later figure finite.
 *
 * @param layoutUsable whether the belt and the wheels allow a path to be sought
 * @param loadsUsable whether the load cases can be worked out too
 */
public record InputReview(boolean layoutUsable, boolean loadsUsable) {
    /** Reports every problem as an error of the rule {@code input}. */
    public static InputReview of(
            DriveInput input, BeltCatalog catalog, Optional<BeltProfile> profile, Findings findings) {
        var layout = new FieldChecks(findings);
        LayoutReview.check(input, catalog, profile, layout);
        var loads = new FieldChecks(findings);
        LoadReview.check(input, loads);
        if (layout.usable() && loads.usable()) {
            LoadReview.checkMove(input, profile.orElseThrow(), loads);
        }
        return new InputReview(layout.usable(), layout.usable() && loads.usable());
    }
}
