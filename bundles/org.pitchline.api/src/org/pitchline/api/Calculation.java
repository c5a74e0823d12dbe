package org.pitchline.api;

import java.util.List;

/** A drive, calculated and checked. Immutable. */
public interface Calculation {
    /** Whether no finding is an error. */
    boolean passes();

    DriveFigures figures();

    /** The gravest first. */
    List<Finding> findings();
}
