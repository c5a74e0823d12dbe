package org.pitchline.report.document;

import java.util.List;

/**
 * A report, before it has a format.
 *
 * @param failing whether every page must say that the drive fails
 * @param footer the product, the date and the checksum
 */
public record Document(String title, String author, boolean failing, String footer, List<Block> blocks) {
    /** What every page of a failing drive's report says. */
    public static final String FAILURE_BANNER = "THIS DRIVE FAILS ITS CHECKS: DO NOT ORDER OR BUILD";
}
