package org.pitchline.calc.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.Sketch;
import org.pitchline.calc.findings.Check;
import org.pitchline.calc.findings.Severity;
import org.pitchline.calc.rating.RubberBelts;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.model.drive.Construction;
import org.pitchline.model.drive.DriveKind;
import org.pitchline.model.drive.FrameMaterial;

/** A check that passes is left open once a figure that it rests on is taken away. */
class MissingFiguresTest {

    private static final BeltCatalog CATALOG = RubberBelts.with(RubberBelts.TORQUE);

    @Test
    void accuracyNeedsTheForceThatSetsTheMassMoving() {
        assertOpenedBy(
                "accuracy",
                Sketch.lightAxis().with(drive -> drive.setAccuracy(2.0)),
                sketch -> sketch.motion(motion -> motion.setAcceleration(null)));
    }

    @Test
    void accuracyNeedsTheFrameWhereTheTemperatureChanges() {
        Sketch warm = Sketch.lightAxis().with(drive -> {
            drive.setAccuracy(2.0);
            drive.setHighestTemperature(40.0);
            drive.setFrame(FrameMaterial.STEEL);
        });
        assertOpenedBy("accuracy", warm, sketch -> sketch.with(drive -> drive.unsetFrame()));
    }

    @Test
    void theTakeUpNeedsTheBeltsStiffness() {
        Sketch drive = Sketch.twoPulleys("T5", 24, 24, 340).torque(0.5, 1000).adjustable(each -> each.setTravel(40.0));
        assertOpenedBy("take-up", drive, sketch -> sketch.belt(belt -> belt.setProfile("HTD5M")));
    }

    @Test
    void anOmegasShaftNeedsTheBeltsStiffnessIfItsClampsAreOutOfLine() {
        Sketch omega = Sketch.of("T5")
                .pulley("motor", 36, 0, 110)
                .wheel(wheel -> wheel.setShaftLoadLimit(2000.0))
                .idler("left", 60, -65, 0)
                .outside()
                .clamp("start", -1400, -45)
                .clamp("end", 1400, -45)
                .idler("right", 60, 65, 0)
                .outside()
                .made(Construction.OPEN)
                .moving(DriveKind.OMEGA, 5, 1, 2);
        assertOpenedBy("shaft-load", omega, sketch -> sketch.belt(belt -> belt.setProfile("HTD5M")));
    }

    @Test
    void aMotorDoesNotHideThatTheRampsHaveNoMass() {
        Sketch axis = Sketch.lightAxis().force(50, 250).motor(motor -> motor.setInertia(0.01));
        assertFalse(axis.outcome().rules(Severity.WARNING).contains("moving-mass"));
        axis.motion(motion -> motion.setMass(null));
        assertTrue(axis.outcome().rules(Severity.WARNING).contains("moving-mass"));
    }

    private static void assertOpenedBy(String rule, Sketch sketch, Consumer<Sketch> omission) {
        assertEquals(Check.Status.PASSED, status(rule, sketch));
        omission.accept(sketch);
        assertEquals(Check.Status.NOT_CHECKED, status(rule, sketch));
    }

    private static Check.Status status(String rule, Sketch sketch) {
        return Calculator.standard()
                .evaluate(sketch.drive(), CATALOG)
                .check(rule)
                .orElseThrow()
                .status();
    }
}
