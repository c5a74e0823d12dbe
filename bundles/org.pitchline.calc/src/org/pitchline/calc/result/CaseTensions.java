package org.pitchline.calc.result;

import java.util.List;

/** One belt's tension in each span of the path, in one load case. */
public record CaseTensions(String name, List<SpanTension> spans) {
    /** The tension at a span's start and end, which differ where it carries the carriage or the goods. */
    public record SpanTension(double start, double end) {
        public double highest() {
            return Math.max(start, end);
        }
    }

    public double highest() {
        double highest = 0;
        for (SpanTension span : spans) {
            highest = Math.max(highest, span.highest());
        }
        return highest;
    }
}
