package org.pitchline.calc.search;

import org.pitchline.calc.result.DriveResult;

/**
 * A design that passes every check.
 *
 * @param unbeaten whether no other design within the limits is at least as good on every aim and better on one
 * @param bestOfProfile whether it is its profile's best by the aim
 */
public record FoundDesign(
        Proposal proposal, Merits merits, boolean unbeaten, boolean bestOfProfile, DriveResult result) {}
