package org.pitchline.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchline.api.Examples.ROLL_TABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.api.facade.CalculatedDrive;
import org.pitchline.api.facade.ClientRule;
import org.pitchline.calc.Calculator;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.model.io.DriveFiles;

/** The API on a plain class path. The figures are those of the catalogue's roll table example. */
class PitchlineTest {
    private final Pitchline pitchline = Pitchline.standard();

    @TempDir
    Path folder;

    @Test
    void calculatesTheRollTable() throws IOException {
        Calculation result = pitchline.calculate(pitchline.load(ROLL_TABLE));
        assertTrue(result.passes());
        DriveFigures figures = result.figures();
        assertEquals(Optional.of("BRECOFLEX 75 AT10 / 1600"), figures.orderCode());
        assertEquals(620, figures.centerDistance().orElseThrow(), 1e-6);
        // 300 Nm on 36 teeth of 10 mm is 5236 N; each span is pre-tensioned with half, and both pull on the shaft.
        assertEquals(2618, figures.pretension().orElseThrow(), 0.5);
        WheelFigures roll = figures.wheels().get(1);
        assertEquals(360 / Math.PI, roll.pitchDiameter(), 1e-9);
        assertEquals(180, roll.wrap().orElseThrow(), 1e-9);
        assertEquals(5236, roll.staticShaftLoad().orElseThrow(), 0.5);
    }

    @Test
    void aNarrowBeltFailsByToothShear() throws IOException {
        Calculation result = pitchline.calculate(pitchline.load(rollTableWith("50")));
        assertFalse(result.passes());
        assertEquals("tooth-shear", result.findings().get(0).rule());
        assertEquals(Severity.ERROR, result.findings().get(0).severity());
    }

    @Test
    void aMalformedFileIsRefusedWithItsLine() throws IOException {
        Path file = rollTableWith("wide");
        assertTrue(assertThrows(IOException.class, () -> pitchline.load(file))
                .getMessage()
                .contains("line 4"));
    }

    @Test
    void whatASearchFindsPassesAfterSavingAndLoading() throws IOException {
        List<BeltDrive> designs = pitchline
                .search(Duty.of(10, 800, 2.5).withRatio(2, 0).withCenterDistance(600, 650))
                .designs();
        assertFalse(designs.isEmpty());
        for (BeltDrive design : designs) {
            design.save(folder.resolve("found.drive"));
            Calculation result = pitchline.calculate(pitchline.load(folder.resolve("found.drive")));
            assertTrue(result.passes());
            assertEquals(625, result.figures().centerDistance().orElseThrow(), 25);
            assertEquals(400, result.figures().wheels().get(1).speed().orElseThrow(), 1e-9);
        }
    }

    @Test
    void aSearchTakesTeethATargetAndAReserve() {
        // 300 Nm need 2137/z mm of AT10, so 48 teeth leave 50 mm 11 % in hand.
        Duty duty = Duty.of(10, 800, 2.513)
                .withTeeth(48, 48)
                .withTargetCenterDistance(610)
                .withShaftDiameters(48, 40)
                .withMaxDiameter(160);

        assertTrue(orderCodes(duty).subList(0, 3).contains("BRECOFLEX 50 AT10 / 1700"));
        assertFalse(orderCodes(duty.withMinReserve(0.2)).get(0).contains("50 AT10 /"));
    }

    @Test
    void anyPartsRanksBySizeAndAsksForNoReserveUnlessOneFollows() {
        // 300 Nm need 2137/z mm of AT10, and the shortest belt is 2 · 600 + 10 · z.
        Duty duty = Duty.of(10, 800, 2.513).withCenterDistance(600, 700);

        // Of the stock pulleys, 48 teeth are the fewest that leave a reserve of 10 %.
        assertEquals("BRECOFLEX 50 AT10 / 1700", bestAt10(duty));
        // 29 teeth need 73.7 mm and take 4.79 dm³. 43 teeth on 50 mm would take 5.04.
        assertEquals("BRECOFLEX 75 AT10 / 1490", bestAt10(duty.withAnyParts()));
        assertEquals(
                "BRECOFLEX 75 AT10 / 1490", bestAt10(duty.withMinReserve(0.1).withAnyParts()));
        // 24 teeth need 89 mm and take 5.17 dm³. 32 teeth on 75 mm would take 5.36.
        assertEquals("BRECOFLEX 100 AT10 / 1440", bestAt10(duty.withAnyParts().withMinReserve(0.1)));
    }

    private String bestAt10(Duty duty) {
        return orderCodes(duty).stream()
                .filter(code -> code.contains(" AT10 /"))
                .findFirst()
                .orElseThrow();
    }

    private List<String> orderCodes(Duty duty) {
        return pitchline.search(duty).designs().stream()
                .map(design -> pitchline.calculate(design).figures().orderCode().orElseThrow())
                .toList();
    }

    @Test
    void aSearchSaysWhyNothingFitsAndRefusesNonsense() throws IOException {
        SearchOutcome outcome = pitchline.search(
                Duty.of(pitchline.load(ROLL_TABLE)).withMaxWidth(10).withMaxDiameter(80));
        assertEquals(List.of(), outcome.designs());
        assertFalse(outcome.remarks().isEmpty());
        assertThrows(IllegalArgumentException.class, () -> pitchline.search(Duty.of(-1, 800, 1)));
    }

    @Test
    void reportsByTheEnding() throws IOException {
        BeltDrive drive = pitchline.load(ROLL_TABLE);
        pitchline.report(drive, folder.resolve("parts.csv"));
        assertTrue(Files.readString(folder.resolve("parts.csv")).contains("75 AT10 / 1600"));
        assertThrows(IllegalArgumentException.class, () -> pitchline.report(drive, folder.resolve("parts.doc")));
    }

    @Test
    void aClientRuleThatThrowsFailsTheDrive() throws Exception {
        var rule = new ClientRule(
                "company.rule", (drive, findings) -> drive.wheels().get(7));
        var result = new CalculatedDrive(
                new Calculator(List.of(rule)).evaluate(DriveFiles.read(ROLL_TABLE), Catalogs.shipped()));
        assertFalse(result.passes());
        assertEquals("company.rule", result.findings().get(0).rule());
    }

    private Path rollTableWith(String width) throws IOException {
        return Files.writeString(
                folder.resolve("changed.drive"),
                Files.readString(ROLL_TABLE).replace("width=\"75\"", "width=\"" + width + "\""));
    }
}
