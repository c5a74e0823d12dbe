package org.pitchline.catalog.lookup;

import java.util.Optional;
import org.pitchline.model.catalog.SourcedValue;

/** Which of a catalogue's entries can be calculated with. */
public final class UsableEntries {
    private static final double LEAST = 1e-4;
    private static final double MOST = 1e7;
    /** In mm: inch lengths are listed rounded to a tenth of an inch. */
    private static final double LENGTH_TOLERANCE = 1.3;

    private UsableEntries() {}

    /** Whether a value is given, above 0, and of a size that a belt's figure could have. */
    public static boolean isSize(Double value) {
        return value != null && value >= LEAST && value <= MOST;
    }

    /** The teeth of a listed length; 0 if it is no whole number of them. */
    public static int teeth(Double length, double pitch) {
        if (!isSize(length)) {
            return 0;
        }
        double teeth = Math.rint(length / pitch);
        double allowed = pitch == Math.rint(pitch * 2) / 2 ? 0.06 : Math.min(LENGTH_TOLERANCE, pitch / 4);
        return Math.abs(teeth * pitch - length) <= allowed ? (int) teeth : 0;
    }

    static Optional<Figure> of(SourcedValue figure) {
        if (figure == null || figure.getValue() == null) {
            return Optional.empty();
        }
        return Optional.of(
                new Figure(figure.getValue(), Basis.valueOf(figure.getBasis().name()), Catalogs.sourceOf(figure)));
    }

    static Optional<Figure> size(SourcedValue figure) {
        return figure != null && isSize(figure.getValue()) ? of(figure) : Optional.empty();
    }
}
