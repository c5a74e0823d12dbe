package org.pitchline.calc.catalogs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.Outcome;
import org.pitchline.calc.Sketch;
import org.pitchline.calc.findings.Check;
import org.pitchline.calc.order.OrderCodes;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.model.drive.Drive;

class DriveCatalogsTest {
    private static final String OWN = """
            <catalog format="1" name="Made-up figures">
              <profile name="AT10" pitch="10">
                <ratingTable allSpeeds="true"><row speed="0" force="50"/></ratingTable>
                <variant construction="endless">
                  <teethInMeshCap value="10"/>
                  <width width="40" allowableTension="4000"/>
                  <width width="60" allowableTension="6000"/>
                </variant>
              </profile>
            </catalog>
            """;

    @TempDir
    Path folder;

    private final DriveCatalogs catalogs = new DriveCatalogs(Catalogs.shipped());
    private final Drive drive = Sketch.rollTable().drive();
    private Path catalogFile;
    private Path driveFile;

    @BeforeEach
    void designWithTheOwnCatalogue() throws IOException {
        catalogFile = Files.writeString(folder.resolve("own.beltcatalog"), OWN);
        driveFile = folder.resolve("drives/a.drive");
        CatalogLinks.link(drive, driveFile, catalogFile);
        CatalogLinks.record(drive, catalogs.resolve(drive, driveFile).catalog());
    }

    private Outcome outcome() {
        return new Outcome(catalogs.resolve(drive, driveFile).evaluate(Calculator.standard(), drive));
    }

    @Test
    void usesItsCapAndItsOneRatingAndNoMakersName() {
        assertEquals("../own.beltcatalog", drive.getCatalog().getPath());
        assertEquals(10 * 2083.33 / (10 * 50), outcome().requiredWidth(), 0.001);
        assertEquals(
                "60 AT10 / 1600 endless", OrderCodes.belt(outcome().design()).orElseThrow());
        assertEquals(
                Check.Status.NOT_CHECKED,
                outcome().result().check("min-teeth").orElseThrow().status());
        assertEquals(List.of(), catalogs.resolve(drive, driveFile).findings());
    }

    @Test
    void aChangeIsNamedAndCheckedUntilItIsAccepted() throws IOException {
        Files.writeString(catalogFile, OWN.replace("force=\"50\"", "force=\"30.5\""));
        assertTrue(
                outcome().message("catalog").contains("F_Uspez at 0 rpm was 50 and is 30.5"),
                outcome().message("catalog"));
        assertEquals(List.of("tooth-shear"), outcome().errors());
        CatalogLinks.record(drive, catalogs.resolve(drive, driveFile).catalog());
        assertEquals(List.of(), catalogs.resolve(drive, driveFile).findings());
    }

    @Test
    void anEditRecordsWhatIsNowUsedButAcceptsNoChange() throws IOException {
        drive.getCatalog().getFigures().clear();
        CatalogLinks.follow(drive, catalogs.resolve(drive, driveFile).catalog());
        Files.writeString(catalogFile, OWN.replace("force=\"50\"", "force=\"30.5\""));
        CatalogLinks.follow(drive, catalogs.resolve(drive, driveFile).catalog());
        assertTrue(outcome().message("catalog").contains("was 50 and is 30.5"));
    }

    @Test
    void theShippedProfileOfTheSameNameNeverStandsInForAMissingOne() throws IOException {
        Files.delete(catalogFile);
        assertTrue(outcome().message("catalog").contains("No such file"));
        assertTrue(outcome().design().loads().isEmpty());
    }

    @Test
    void aTypingErrorInTheCatalogueFailsTheDrive() throws IOException {
        Files.writeString(catalogFile, OWN.replace("\"4000\"", "\"40000\""));
        assertEquals(List.of("catalog"), outcome().errors());
    }

    @ParameterizedTest
    @ValueSource(strings = {"file:own.beltcatalog", "/own.beltcatalog", "\\\\server\\own.beltcatalog", ""})
    void onlyARelativePathIsFollowed(String path) {
        drive.getCatalog().setPath(path);
        assertEquals(Optional.empty(), CatalogLinks.file(drive, driveFile));
        assertTrue(outcome().errors().contains("catalog"));
    }
}
