package org.pitchline.catalog.audit;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.pitchline.catalog.lookup.PowerRating;
import org.pitchline.catalog.lookup.UsableEntries;
import org.pitchline.model.catalog.CatalogPackage.Literals;
import org.pitchline.model.catalog.LengthFactor;
import org.pitchline.model.catalog.MeshFactor;
import org.pitchline.model.catalog.PowerCell;
import org.pitchline.model.catalog.PowerTable;
import org.pitchline.model.catalog.WidthFactor;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;
import org.pitchline.model.units.StoredValues;

/** Checks that a table of power or torque is consistent, and that its factors are plausible. */
final class PowerTableAudit {
    /** The share by which neighbouring figures may differ the wrong way, besides their rounding. */
    private static final double TOLERANCE = 0.03;
    /**
     * The highest plausible force, in N for 1 mm of width and 1 mm of pitch. It is over ten times what twelve teeth of
     * AT10 carry at rest.
     */
    private static final double MOST_FORCE = 100;

    private final AuditLog log;
    private final PowerTable table;
    private final double pitch;
    private final boolean ofPower;
    private final EAttribute rated;
    /** By teeth and speed. */
    private final NavigableMap<Integer, NavigableMap<Double, PowerCell>> columns = new TreeMap<>();
    /** Half of the last printed digit, judged by the smallest step between the table's values. */
    private double rounding;

    PowerTableAudit(AuditLog log, PowerTable table, double pitch) {
        this.log = log;
        this.table = table;
        this.pitch = pitch;
        ofPower = UsableEntries.isOfPower(table);
        rated = ofPower ? Literals.POWER_CELL__RATED_POWER : Literals.POWER_CELL__RATED_TORQUE;
    }

    void check() {
        if (table.getCells().isEmpty()) {
            log.error(table, Literals.POWER_TABLE__CELLS, "The table of power or torque has no ratings.");
        }
        table.getCells().forEach(this::collect);
        rounding = smallestStep() / 2;
        columns.values().forEach(this::checkSpeeds);
        columns.forEach((teeth, column) -> checkTeeth(column, columns.lowerEntry(teeth)));
        if (log.requirePlausible(table, Literals.POWER_TABLE__WIDTH, "The belt width of the table")) {
            checkUnit();
            checkWidthFactors();
        }
        table.getLengthFactors().forEach(this::checkLengthFactor);
        checkMeshFactors();
    }

    private void collect(PowerCell cell) {
        if (cell.getTeeth() == null || cell.getTeeth() < 1) {
            log.error(cell, Literals.POWER_CELL__TEETH, "A rating needs the teeth of its pulley.");
        } else if (!UsableEntries.isSpeed(cell.getSpeed(), !ofPower)) {
            log.error(cell, Literals.POWER_CELL__SPEED, "A rating needs its speed; that of a power must be above 0.");
        } else if (ofPower && cell.getRatedTorque() != null) {
            log.error(cell, Literals.POWER_CELL__RATED_TORQUE, "A table gives either powers or torques, not both.");
        } else if (log.requirePlausible(cell, rated, "A rating's power or torque")
                && columns.computeIfAbsent(cell.getTeeth(), any -> new TreeMap<>())
                                .put(cell.getSpeed(), cell)
                        != null) {
            log.error(cell, rated, "The rating " + words(cell) + " is the second for that speed and pulley.");
        }
    }

    private double smallestStep() {
        double[] values = columns.values().stream()
                .flatMap(column -> column.values().stream())
                .mapToDouble(this::value)
                .distinct()
                .sorted()
                .toArray();
        double step = values.length == 0 ? 0 : values[0];
        for (int i = 1; i < values.length; i++) {
            step = Math.min(step, values[i] - values[i - 1]);
        }
        return step;
    }

    private void checkSpeeds(NavigableMap<Double, PowerCell> column) {
        PowerCell slower = null;
        for (PowerCell cell : column.values()) {
            if (slower != null && exceeds(cell, slower, 1)) {
                log.error(
                        cell, rated, "The torque rises with speed, from " + words(slower) + " to " + words(cell) + ".");
                return;
            }
            slower = cell;
        }
    }

    /** At high speeds a large pulley may be rated below a small one, so only its slowest rating must be higher. */
    private void checkTeeth(
            NavigableMap<Double, PowerCell> column, Map.Entry<Integer, NavigableMap<Double, PowerCell>> before) {
        PowerCell cell = column.firstEntry().getValue();
        PowerCell smaller = before == null ? null : before.getValue().get(cell.getSpeed());
        if (smaller == null) {
            return;
        }
        if (exceeds(smaller, cell, 1)) {
            log.error(
                    cell,
                    rated,
                    "The rating falls with the teeth, from " + words(smaller) + " to " + words(cell) + ".");
        } else if (exceeds(cell, smaller, 1.2 * Math.pow((double) cell.getTeeth() / smaller.getTeeth(), 3))) {
            log.error(
                    cell,
                    rated,
                    "The rating grows far faster than the teeth, from " + words(smaller) + " to " + words(cell) + ".");
        }
    }

    /** Finds a wrong unit: watts that were read as kilowatts, or a torque that was read as a power. */
    private void checkUnit() {
        if (columns.isEmpty()) {
            return;
        }
        NavigableMap<Double, PowerCell> column = columns.firstEntry().getValue();
        PowerCell first = column.firstEntry().getValue();
        double force = force(torque(first, 0), first.getTeeth());
        if (force > MOST_FORCE * table.getWidth() * pitch) {
            log.error(
                    first,
                    rated,
                    "The rating " + words(first) + " is a pull of " + Dimension.FORCE.of(force)
                            + ", far more than such a belt carries. Check the table's unit and width.");
        } else if (ofPower
                && column.size() > 1
                && column.values().stream().allMatch(cell -> value(cell) <= value(first))) {
            log.error(first, rated, "The power never rises with speed. Is it a table of torques?");
        }
    }

    private void checkWidthFactors() {
        NavigableMap<Double, Double> known = new TreeMap<>(Map.of(table.getWidth(), 1.0));
        for (WidthFactor entry : table.getWidthFactors()) {
            if (!log.requirePlausible(entry, Literals.WIDTH_FACTOR__WIDTH, "The width of a factor")
                    || !log.requirePlausible(entry, Literals.RATING_FACTOR__FACTOR, "A width factor")) {
                continue;
            }
            double width = entry.getWidth();
            double factor = entry.getFactor();
            String name = "The width factor " + StoredValues.number(factor) + " for " + Dimension.LENGTH.of(width);
            if (known.getOrDefault(width, factor) != factor) {
                log.error(
                        entry,
                        Literals.RATING_FACTOR__FACTOR,
                        name + " contradicts another, or the table's own width, whose factor is 1.");
            } else if (known.headMap(width).values().stream().anyMatch(narrower -> narrower >= factor)
                    || known.tailMap(width, false).values().stream().anyMatch(wider -> wider <= factor)) {
                log.error(entry, Literals.RATING_FACTOR__FACTOR, name + " is out of order: they must rise with width.");
            } else if (factor > 2 * width / table.getWidth()) {
                log.error(entry, Literals.RATING_FACTOR__FACTOR, name + " is far higher than that width bears out.");
            }
            known.put(width, factor);
        }
    }

    private void checkLengthFactor(LengthFactor entry) {
        if (log.requirePlausible(entry, Literals.RATING_FACTOR__FACTOR, "A length factor") && entry.getFactor() > 2) {
            log.error(
                    entry,
                    Literals.RATING_FACTOR__FACTOR,
                    "The length factor " + StoredValues.number(entry.getFactor()) + " is far above 1.");
        }
        if (entry.getFromLength() != null
                && entry.getToLength() != null
                && entry.getFromLength() > entry.getToLength()) {
            log.error(entry, Literals.LENGTH_FACTOR__TO_LENGTH, "The range of a length factor ends before it starts.");
        }
    }

    private void checkMeshFactors() {
        NavigableMap<Integer, Double> known = new TreeMap<>();
        for (MeshFactor entry : table.getMeshFactors()) {
            Integer teeth = entry.getTeethInMesh();
            Double factor = entry.getFactor();
            if (teeth == null || teeth < 1 || factor == null || factor < 0 || factor > 1) {
                log.error(
                        entry, Literals.RATING_FACTOR__FACTOR, "A mesh factor needs its teeth, and lies from 0 to 1.");
            } else if (known.put(teeth, factor) != null
                    || known.headMap(teeth).values().stream().anyMatch(fewer -> fewer > factor)
                    || known.tailMap(teeth).values().stream().anyMatch(more -> more < factor)) {
                log.error(
                        entry,
                        Literals.RATING_FACTOR__FACTOR,
                        "The mesh factor for " + teeth + " teeth stands twice, or is out of order.");
            }
        }
    }

    /** Whether one torque is above a multiple of another, however both were rounded. */
    private boolean exceeds(PowerCell cell, PowerCell other, double multiple) {
        return torque(cell, -rounding) > (1 + TOLERANCE) * multiple * torque(other, rounding);
    }

    /** F = 2000·M/d in N, for M in Nm and the pitch diameter d = z·t/π in mm. */
    private double force(double torque, int teeth) {
        return torque * 2000 * Math.PI / (teeth * pitch);
    }

    private double torque(PowerCell cell, double added) {
        return ofPower ? PowerRating.torqueOfPower(value(cell) + added, cell.getSpeed()) : value(cell) + added;
    }

    private double value(PowerCell cell) {
        return (Double) cell.eGet(rated);
    }

    private String words(PowerCell cell) {
        Quantity value = (ofPower ? Dimension.POWER : Dimension.TORQUE).of(value(cell));
        return value + " at " + StoredValues.number(cell.getSpeed()) + " rpm on " + cell.getTeeth() + " teeth";
    }
}
