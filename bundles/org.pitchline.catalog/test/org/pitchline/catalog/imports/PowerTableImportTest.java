package org.pitchline.catalog.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.catalog.audit.AuditFinding;
import org.pitchline.catalog.audit.CatalogAudit;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltWidth;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.catalog.lookup.PowerRating;
import org.pitchline.catalog.lookup.RatingFactors;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.catalog.CatalogFactory;
import org.pitchline.model.io.CatalogFiles;

/** The figures are made up. A tilde ends a row. */
class PowerTableImportTest {
    private static final String TORQUE = "Nm at 9 mm width~rpm,20,30,40~100,4,7,10~1100,3,5,8~3100,2,4,~";

    private final Catalog catalog = CatalogFactory.eINSTANCE.createCatalog();

    @ParameterizedTest
    @CsvSource({
        "100, 20, 4",
        "600, 20, 3.5",
        "100, 25, 5.5",
        "600, 25, 4.75",
        "3100, 30, 4",
        "1100, 35, 6.5",
        "0, 30, 7",
        "50, 22, 4.6"
    })
    void aTableIsLinearBetweenItsFiguresAndHoldsItsFirstRowDownToRest(double speed, int teeth, double torque)
            throws Exception {
        assertEquals(torque, table(TORQUE).torque(speed, teeth).orElseThrow(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"100, 19", "100, 41", "3101, 20", "1101, 40", "1101, 31"})
    void nothingIsRatedOutsideTheTableOrNextToABlank(double speed, int teeth) throws Exception {
        assertEquals(OptionalDouble.empty(), table(TORQUE).torque(speed, teeth));
    }

    @Test
    void aPowerThatIsRoundedUpDoesNotRateTheStartUp() throws Exception {
        // 15 Nm are 0.0157 kW at 10 rpm.
        PowerRating table = table("kW at 25 mm width~rpm,20,30~0,0,0~10,0.02,0.03~100,0.157,0.27~1100,1.157,2");
        assertEquals(15, table.torque(0, 20).orElseThrow(), 0.01);
        // 0.657 kW · 9549.3 / 600 rpm
        assertEquals(10.456, table.torque(600, 20).orElseThrow(), 0.001);
    }

    @Test
    void factorsAreLookedUpOnTheSafeSide() throws Exception {
        RatingFactors factors = table(
                        TORQUE + "length,factor~200-400,0.8~400-500,0.9~600-900,1.1~teeth in mesh,factor~4,0.3")
                .factors();
        assertEquals(
                List.of(0.0, 0.8, 0.8, 0.9, 0.9, 1.1, 0.0),
                List.of(195, 200, 400, 405, 550, 900, 905).stream()
                        .map(length -> factors.ofLength(length).orElse(0))
                        .toList());
        assertEquals(
                List.of(0.0, 0.2, 0.3, 0.3, 0.8, 1.0, 1.0),
                List.of(1, 2, 3, 4, 5, 6, 12).stream().map(factors::ofMesh).toList());
        assertEquals(0.9, factors.highestOfLengths(510, 590));
    }

    @Test
    void onlyAWidthWithAFactorIsSizedAndTheShippedGeometryStays() throws Exception {
        add("5M", false, TORQUE);
        BeltProfile profile = add("HTD5M", false, "width,factor~15,1.8~20,2.5");
        assertEquals(1, catalog.getProfiles().size());
        assertEquals(
                List.of(9.0, 15.0, 20.0),
                profile.variants().get(0).widths().stream()
                        .map(BeltWidth::width)
                        .toList());
        assertEquals(List.of(25.0), profile.widthsWithoutFactor());
        assertEquals(3.8, profile.section().thickness().orElseThrow().value());
        assertEquals(List.of(), findings());
    }

    @Test
    void aNewProfileNeedsNothingButItsPitchAndTable() throws Exception {
        BeltProfile profile = add("S5", false, "Pitch,5~" + TORQUE);
        assertEquals(List.of(9.0), profile.variants().get(0).madeWidths());
        assertEquals(List.of(), findings());
    }

    @Test
    void figuresChangeOnlyWhenAskedAndFactorsGoWithTheirWidth() throws Exception {
        assertThrows(ImportException.class, () -> add("HTD5M", false, "width,factor~15,1.8"));
        add("HTD5M", false, TORQUE + "width,factor~15,1.8~length,factor~200-900,1~Least teeth,14");
        add("HTD5M", false, TORQUE + "width,factor~15,1.8~length,factor~200-900,1~Least teeth,14");
        for (String other : List.of(
                TORQUE.replace("10~", "11~"), "width,factor~15,1.9", "length,factor~100-300,0.8", "Least teeth,16")) {
            assertThrows(ImportException.class, () -> add("HTD5M", false, other), other);
        }
        RatingFactors factors = add("HTD5M", true, TORQUE.replace("9 mm", "25 mm"))
                .powerRating()
                .orElseThrow()
                .factors();
        assertEquals(Map.of(25.0, 1.0), factors.byWidth());
        assertEquals(1, factors.byLength().size());
    }

    @Test
    void newToothForcesKeepAShippedProfilesOtherFigures() throws Exception {
        BeltProfile shipped = Catalogs.shipped().profile("T10").orElseThrow();
        BeltProfile own = add("T10", false, "rpm,F~0,45~3000,20");
        assertEquals(45, own.rating().force(0));
        assertEquals(shipped.variants(), own.variants());
        assertEquals(shipped.flexibility(), own.flexibility());
        assertEquals(shipped.section(), own.section());
        assertEquals(List.of(), findings());
        catalog.getProfiles().get(0).setKeepsShipped(false);
        assertEquals(List.of(), add("T10", true, "rpm,F~0,44").variants(), "one that stood for itself still does");
    }

    @Test
    void toothForcesOnARubberProfileNeedAllowableTensions() throws Exception {
        add("HTD5M", false, "rpm,F~0,45");
        assertTrue(findings().get(0).message().contains("no width with its allowable tension"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Nm, 9 mm wide~rpm,20,30~100,4.1,7~1100,4,50 # rises with speed",
                "Nm, 9 mm wide~rpm,20,30~100,41,7~1100,3.1,3 # falls with the teeth",
                "Nm, 9 mm wide~rpm,20,30~100,4,70~1100,3,5 # grows far faster",
                "kW, 9 mm wide~rpm,20,30~100,40,70~1100,300,500 # far more than such a belt carries",
                "kW, 9 mm wide~rpm,20,30~1000,2,3~2000,1.5,2.5 # Is it a table of torques",
                TORQUE + "width,factor~9,0.5 # whose factor is 1",
                TORQUE + "width,factor~15,2~25,1.9 # must rise with width",
                TORQUE + "width,factor~15,18 # far higher than that width",
                TORQUE + "length,factor~500,9 # far above 1",
                TORQUE + "from,to,factor~500,400,1 # ends before it starts",
                TORQUE + "teeth in mesh,factor~5,8 # lies from 0 to 1",
                TORQUE + "teeth in mesh,factor~5,0.6~4,0.8 # out of order"
            })
    void theAuditFindsTypingErrors(String rows, String message) throws Exception {
        add("HTD5M", false, rows);
        assertTrue(
                findings().stream()
                        .anyMatch(each -> each.level() == AuditFinding.Level.ERROR
                                && each.message().contains(message)),
                findings().toString());
    }

    @Test
    void theRoundingOfSmallPowersIsNoError() throws Exception {
        // 13 and 22 Nm at every speed.
        add("HTD5M", false, "kW at 25 mm width~rpm,20,30~10,0.01,0.02~20,0.03,0.05~50,0.07,0.12~100,0.14,0.23");
        assertEquals(List.of(), findings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"15:1.8 25:3", "15:1,8;25:3", "15:1.8,25:3", "15 mm: 1,8, 25 mm: 3", "1.5cm=1.8 25=3"})
    void typedFactorsAreReadAsPeopleListThem(String text) throws Exception {
        var typed = new TypedFigures();
        typed.widthFactors(text);
        assertEquals(
                Map.of(15.0, 1.8, 25.0, 3.0),
                typed.after(List.of(), "").get(0).factors().byWidth());
    }

    private PowerRating table(String rows) throws Exception {
        return add("HTD5M", false, rows).powerRating().orElseThrow();
    }

    private BeltProfile add(String profile, boolean replace, String rows) throws Exception {
        new CatalogImport(profile, OptionalDouble.empty(), Optional.empty(), OptionalInt.empty(), "", replace)
                .into(catalog, Catalogs.shipped(), List.of(DataSheetTest.read(rows.replace('~', '\n'), profile)));
        Catalog saved = CatalogFiles.read(CatalogFiles.toBytes(catalog), "saved");
        return Catalogs.merge(Catalogs.shipped(), saved).profile(profile).orElseThrow();
    }

    private List<AuditFinding> findings() {
        return CatalogAudit.of(catalog, Catalogs.shipped());
    }
}
