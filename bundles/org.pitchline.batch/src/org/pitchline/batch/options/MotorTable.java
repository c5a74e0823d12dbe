package org.pitchline.batch.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.calc.input.GearInput;
import org.pitchline.calc.input.MotorInput;
import org.pitchline.calc.search.MotorOffer;
import org.pitchline.model.io.FileFormatException;

/** The user's motors and gears, for a search to choose from. A row with ratios and no figure of a motor holds gears for all. */
public final class MotorTable {
    private static final int MOST_ROWS = 2000;

    private final List<MotorRow> motors = new ArrayList<>();
    private final List<MotorRow> gears = new ArrayList<>();
    private final List<String> remarks;

    private MotorTable(String file, RowTable<MotorRow> table) {
        remarks = new ArrayList<>(table.remarks());
        for (MotorRow row : table.rows()) {
            if (row.figures().hasFigures()) {
                motors.add(row);
            } else if (!row.ratios().isEmpty()) {
                gears.add(row);
                remarks.add(file + ": Row " + row.number()
                        + " has no figure of a motor, so its gears are tried with every motor.");
            } else {
                remarks.add(file + ": Row " + row.number() + " has no figure of a motor, so it is not read.");
            }
        }
    }

    public static MotorTable read(Path file, Optional<Charset> encoding) throws IOException, FileFormatException {
        var table = new MotorTable(
                file.toString(), RowTable.read(file, encoding, MotorColumn.class, MOST_ROWS, MotorRow::read));
        if (table.motors.isEmpty()) {
            throw new FileFormatException(
                    file.toString(),
                    0,
                    "No row has a figure of a motor. The columns are name, rated torque, peak torque, max speed and inertia.");
        }
        return table;
    }

    /** Notes for the user on what in the file was not read. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /**
     * Rows of the same motor make one offer. A motor that gets no ratio at all has the duty's gear, or none.
     *
     * @param ratios that every motor can have, besides those of the table
     * @param gear the duty's gear, whose efficiency and inertia hold where the table has none
     * @param motor the duty's motor, whose brake and inertia ratio limit hold where the table has none
     */
    public List<MotorOffer> offers(List<Double> ratios, GearInput gear, MotorInput motor) {
        Map<MotorInput, Set<GearInput>> offered = new LinkedHashMap<>();
        for (MotorRow row : motors) {
            Set<GearInput> own = offered.computeIfAbsent(row.motor(motor), key -> new LinkedHashSet<>());
            row.ratios().forEach(ratio -> own.add(row.gear(ratio, gear)));
            ratios.forEach(ratio -> own.add(ratio == 1 ? GearInput.NONE : row.gear(ratio, gear)));
            gears.forEach(shared -> shared.ratios().forEach(ratio -> own.add(shared.gear(ratio, gear))));
            if (row.ratios().isEmpty() && ratios.isEmpty() && gears.isEmpty()) {
                own.add(gear.ratio() == 1 ? gear : row.gear(gear.ratio(), gear));
            }
        }
        return offered.entrySet().stream()
                .map(each -> new MotorOffer(each.getKey(), List.copyOf(each.getValue())))
                .toList();
    }
}
