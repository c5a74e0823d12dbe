package org.pitchline.catalog.audit;

import java.math.BigDecimal;
import org.eclipse.emf.ecore.EAttribute;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.catalog.lookup.RatingTable;
import org.pitchline.catalog.lookup.UsableEntries;
import org.pitchline.model.catalog.CatalogPackage.Literals;
import org.pitchline.model.catalog.ShearRow;
import org.pitchline.model.catalog.ShearTable;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.Quantity;
import org.pitchline.model.units.StoredValues;

/** Checks a rating table against itself: the force falls with speed, and torque and power follow from it. */
final class RatingAudit {
    /** The makers' own tables agree to this share, apart from the rounding of the printed digits. */
    private static final double TOLERANCE = 0.0065;

    private final AuditLog log;
    private final ShearTable table;
    private final double pitch;

    RatingAudit(AuditLog log, ShearTable table, double pitch) {
        this.log = log;
        this.table = table;
        this.pitch = pitch;
    }

    void check() {
        if (table.getRows().isEmpty()) {
            log.error(table, Literals.SHEAR_TABLE__ROWS, "The rating table has no rows.");
        }
        ShearRow last = null;
        for (ShearRow row : table.getRows()) {
            boolean forAllSpeeds = row.getSpeed() == null
                    && table.isAllSpeeds()
                    && table.getRows().size() == 1;
            if (!forAllSpeeds
                    && (row.getSpeed() == null || row.getSpeed() != 0 && !UsableEntries.isPlausible(row.getSpeed()))) {
                log.error(row, Literals.SHEAR_ROW__SPEED, "A rating needs its speed, 0 or more.");
            } else if (log.requirePlausible(row, Literals.SHEAR_ROW__FORCE, "A rating's force") && !forAllSpeeds) {
                checkOrder(last, row);
                checkAgreement(row);
                last = row;
            }
        }
    }

    private void checkOrder(ShearRow last, ShearRow row) {
        if (last == null) {
            return;
        }
        if (row.getSpeed() <= last.getSpeed()) {
            log.error(
                    row,
                    Literals.SHEAR_ROW__SPEED,
                    "The row for " + rpm(row) + " follows that for " + rpm(last) + ", but speeds must rise.");
        } else if (row.getForce() > last.getForce()) {
            log.error(
                    row,
                    Literals.SHEAR_ROW__FORCE,
                    "The rating rises with speed, from " + StoredValues.number(last.getForce()) + " N/cm at "
                            + rpm(last) + " to " + StoredValues.number(row.getForce()) + " N/cm at " + rpm(row) + ".");
        }
    }

    private void checkAgreement(ShearRow row) {
        double torque = RatingTable.specificTorque(row.getForce(), pitch);
        double power = RatingTable.specificPower(row.getForce(), pitch, row.getSpeed());
        // If the torque or the power confirms the force, the other of the two is the misprint. No calculation uses it.
        boolean forceConfirmed = agrees(row.getTorque(), torque) || power > 0 && agrees(row.getPower(), power);
        compare(
                row,
                Literals.SHEAR_ROW__TORQUE,
                Dimension.SPECIFIC_TORQUE.of(torque),
                row.getCorrectedTorque(),
                forceConfirmed);
        compare(
                row,
                Literals.SHEAR_ROW__POWER,
                Dimension.SPECIFIC_POWER.of(power),
                row.getCorrectedPower(),
                forceConfirmed);
    }

    private void compare(ShearRow row, EAttribute column, Quantity expected, Double corrected, boolean forceConfirmed) {
        Double printed = (Double) row.eGet(column);
        if (printed == null || agrees(printed, expected.value())) {
            return;
        }
        String message =
                (column == Literals.SHEAR_ROW__TORQUE ? "M_spez" : "P_spez") + " at " + rpm(row) + " is printed as "
                        + StoredValues.number(printed) + ", but the force of " + StoredValues.number(row.getForce())
                        + " N/cm gives " + expected + " (" + Catalogs.sourceOf(table) + ").";
        if (agrees(corrected, expected.value())) {
            log.mismatch(
                    AuditFinding.Level.CORRECTED,
                    row,
                    column,
                    message + " Corrected to " + StoredValues.number(corrected) + ".",
                    expected.value());
        } else if (forceConfirmed || printed > expected.value()) {
            log.mismatch(AuditFinding.Level.WARNING, row, column, message, expected.value());
        } else {
            log.mismatch(
                    AuditFinding.Level.ERROR,
                    row,
                    column,
                    message + " The force or the pitch may be too high.",
                    expected.value());
        }
    }

    private static boolean agrees(Double printed, double expected) {
        if (printed == null) {
            return false;
        }
        int decimals =
                Math.max(0, BigDecimal.valueOf(printed).stripTrailingZeros().scale());
        // A stored number has lost its trailing zeros, but no table prints fewer than two digits.
        double rounding = Math.min(0.5 * Math.pow(10, -decimals), Math.max(0.005, Math.abs(printed) * 0.05));
        return Math.abs(printed - expected) <= TOLERANCE * expected + rounding;
    }

    private static String rpm(ShearRow row) {
        return StoredValues.number(row.getSpeed()) + " rpm";
    }
}
