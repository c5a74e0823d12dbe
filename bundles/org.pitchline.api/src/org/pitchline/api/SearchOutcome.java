package org.pitchline.api;

import java.util.List;

/** What a search found. Immutable. */
public interface SearchOutcome {
    /** The most compact of each profile first, then the runners-up. Each passes every check. */
    List<BeltDrive> designs();

    /** Why nothing fits and what would just do, or which part of the catalogue was not searched. */
    List<String> remarks();
}
