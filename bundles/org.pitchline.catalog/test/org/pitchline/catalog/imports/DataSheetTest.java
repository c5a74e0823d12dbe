package org.pitchline.catalog.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.catalog.table.TableFile;
import org.pitchline.model.io.FileFormatException;

class DataSheetTest {
    static DataSheet read(String text, String profile) throws IOException, FileFormatException {
        try (TableFile table = TableFile.ofText(text, "sheet")) {
            return DataSheet.read(table, profile);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rpm,F (N/cm)\n0,73.5\n20,72.4\n2200,39\n",
                "Tooth shear\nn;F;M;P\n[1/min];[N/cm];[Ncm/cm];[W/cm]\n0;73,5;11,70;0\n20;72,4;11,53;0,241\n2 200;39,0;6,20;14,30\n",
                "Rpm, n (min ⁻¹)\tF_Uspez (N/cm)\tRpm, n (min ⁻¹)\tF_Uspez (N/cm)\n0\t73,5\t2200\t39,0\n20\t72,4\n",
                "Rpm, n (min-1) FU spez (N/cm) Rpm, n (min-1) FU spez (N/cm)\n0 73,5 2200 39,0\n20 72,4\n",
                "rpm\tT 10\t\tAT 10\t\n\tF\tM\tF\tM\n0\t50.5\t8.04\t73.5\t11.7\n20\t49\t7.8\t72.4\t11.53\n2200\t24.6\t3.92\t39\t6.2\n",
                "rpm;T10;AT10\n0;50,5;73,5\n20;49;72,4\n2200;24,6;39\n",
                "profile,speed,force_N_per_mm\nT10,0,5.05\nat 10,0,7.35\nAT10,20,7.24\nAT10,2200,3.9\n",
                "| n | F |\n|---|---|\n| 0 | 73.5 N/cm |\n| 20 | 72.4 N/cm |\n| n | F |\n| 2200 | 39 N/cm |\n"
            })
    void ratingsAreReadAsSheetsPrintThem(String text) throws Exception {
        assertEquals(
                List.of(List.of(0.0, 73.5), List.of(20.0, 72.4), List.of(2200.0, 39.0)),
                read(text, "AT10").ratings().stream()
                        .map(row -> List.of(row.speed().getAsDouble(), row.force()))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "length\n317,5\n120\n",
                "120\n317.5\n",
                "T2,5/120\nT2,5/317,5\nT5/200\n",
                "TYPE profile/length\tNo. of teeth Z\tPrice\nT2.5 / 120 ¹\t48\t3\nT2.5 /317.5\t127\t4\n",
                "Length (cm),Teeth,Length (cm),Teeth\n12,48,31.75,127\n"
            })
    void stockLengthsAreReadAsSuppliersListThem(String text) throws Exception {
        assertEquals(
                List.of(120.0, 317.5),
                read(text, "T2.5").lengths().stream()
                        .map(each -> each.length().getAsDouble())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "width;allowable tension (kN)\n16;2\n25;3,5\n",
                "Belt width b [mm]\t10\t16\t25\nF zul [N]\t-\t2000\t3500\n"
            })
    void widthsAreReadDownOrAcross(String text) throws Exception {
        assertEquals(
                List.of(new DataSheet.Width(16, 2000), new DataSheet.Width(25, 3500)),
                read(text, "AT10").widths());
    }

    @Test
    void whatIsLeftOutOrAssumedIsSaid() throws Exception {
        assertEquals(
                List.of(
                        "Column C, “colour”, is not known, so it is not read.",
                        "The force has no unit, so it is read as N/cm: for one tooth, and 10 mm of width.",
                        "Row 3 is text, so it is not read."),
                read("rpm,F,colour\n0,50,red\n1) for dry running", "X").remarks());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "rpm,F~0,50~1O0,45 # line 3: Column A",
                "rpm,F~0,50~100,45,5 # line 3: Column C: “5” stands under no heading",
                "rpm,F~0,50~0,45 # another rating for 0 rpm",
                "rpm,F,F~0,50,45 # put each one's name over its columns",
                "rpm,M~0,5 # headed as the specific tooth force",
                "rpm,F (N)~0,50 # does not fit here",
                "rpm;F~0;50,5~1.000;45 # ambiguous",
                "profile,rpm,F~T5,0,24 # nothing for X, only for T5",
                "a,b~1,2 # No figures were found"
            })
    void aFaultIsNamedWithItsPlace(String rows, String message) {
        String refusal = assertThrows(FileFormatException.class, () -> read(rows.replace('~', '\n'), "X"))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }
}
