package org.pitchline.api;

/** How grave a finding is. Only an error fails a drive. */
public enum Severity {
    ERROR,
    WARNING,
    /** A check that lacked the data to be made. */
    NOT_CHECKED,
    INFO
}
