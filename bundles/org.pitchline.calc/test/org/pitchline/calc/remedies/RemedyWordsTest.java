package org.pitchline.calc.remedies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchline.calc.Fixes;
import org.pitchline.calc.Sketch;

/** On the command line a remedy is only its words, so they must name all that it changes, and each thing once. */
class RemedyWordsTest {
    /** The stretch is the same at any width, so the pull grows with the width. At 32 mm it is still too much. */
    @Test
    void namesOneWidth() {
        Sketch sketch = Sketch.twoPulleys("AT10", 20, 20, 600.64)
                .wheel(wheel -> wheel.setBearingRating(10_202.0))
                .width(50)
                .torque(20, 758)
                .with(drive -> {
                    drive.setFixedCenters(true);
                    drive.setBearingLife(25_000.0);
                });
        List<String> widths = Fixes.of(sketch, "bearing-life").stream()
                .map(label -> label.split(":")[0])
                .filter(words -> words.matches("Use \\d+ mm.*"))
                .toList();
        assertEquals(List.of("Use 25 mm"), widths);
    }

    /** The path is 2 · 600.36 + 180 mm. Stretched by over half a pitch, its nearest belt would be the next longer. */
    @Test
    void namesTheBeltThatACentreDistanceIsFor() {
        Sketch sketch = Sketch.twoPulleys("AT5", 36, 36, 600.36)
                .width(25)
                .torque(40, 760)
                .with(drive -> drive.setFixedCenters(true));
        String label = Fixes.of(sketch, "pretension").get(0);
        assertTrue(label.contains("for the belt of 1380 mm"), label);
    }
}
