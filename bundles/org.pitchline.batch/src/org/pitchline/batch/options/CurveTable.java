package org.pitchline.batch.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.pitchline.calc.findings.Place;
import org.pitchline.calc.input.MotorInput;
import org.pitchline.model.drive.CurvePoint;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.drive.DriveFactory;
import org.pitchline.model.drive.DrivePackage.Literals;
import org.pitchline.model.drive.Motor;
import org.pitchline.model.io.FileFormatException;

/** A motor's peak torque against its speed, from a table with a point in each row. */
public record CurveTable(RowTable<MotorInput.TorqueAtSpeed> table) implements ReadTable {
    private static final int MOST_POINTS = 1000;

    private enum Column implements Columns.Kind {
        SPEED(Literals.CURVE_POINT__SPEED, "rpm"),
        TORQUE(Literals.CURVE_POINT__TORQUE, "peak torque");

        private final EAttribute field;
        private final String alias;

        Column(EAttribute field, String alias) {
            this.field = field;
            this.alias = alias;
        }

        @Override
        public List<String> aliases() {
            return List.of(alias);
        }

        @Override
        public Optional<EAttribute> field() {
            return Optional.of(field);
        }
    }

    public static CurveTable read(Path file, Optional<Charset> encoding) throws IOException, FileFormatException {
        return new CurveTable(RowTable.read(
                file,
                encoding,
                Column.class,
                MOST_POINTS,
                row -> new MotorInput.TorqueAtSpeed(given(row, Column.SPEED), given(row, Column.TORQUE))));
    }

    @Override
    public List<String> remarks() {
        return table.remarks();
    }

    @Override
    public Optional<String> encodingDoubt() {
        return table.encodingDoubt();
    }

    @Override
    public void applyTo(Drive drive) {
        var motor =
                (Motor) Place.of(Place.Part.MOTOR, Literals.MOTOR__CURVE_POINTS).madeIn(drive);
        motor.getCurvePoints().clear();
        for (MotorInput.TorqueAtSpeed row : table.rows()) {
            CurvePoint point = DriveFactory.eINSTANCE.createCurvePoint();
            point.setSpeed(row.speed());
            point.setTorque(row.torque());
            motor.getCurvePoints().add(point);
        }
    }

    private static double given(RowTable.Row<Column> row, Column column) throws FileFormatException {
        return row.number(column)
                .orElseThrow(() -> row.fault(column, "Each point of the curve needs a speed and a torque."));
    }
}
