package org.pitchline.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.swt.widgets.Widget;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.result.DriveResult;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.ui.editor.SessionListener.Change;

/**
 * One open drive: the model, its present result, its selection and its undo history. A drive editor adapts to this
 * class. Use it on the UI thread only; give a job {@code EcoreUtil.copy(drive())} or the immutable result.
 */
public final class DriveSession {
    private final Calculator calculator;
    private final BasicCommandStack commands = new BasicCommandStack();
    private final ListenerList<SessionListener> listeners = new ListenerList<>();
    private Drive drive;
    private BeltCatalog catalog;
    private DriveResult result;
    private DriveSelection selection = DriveSelection.WHOLE;
    private UnitSystem units = UnitSystem.METRIC;
    private String dragLabel;
    private Optional<RecordedEdit> previewed = Optional.empty();

    public DriveSession(Drive drive, Calculator calculator, BeltCatalog catalog) {
        this.drive = drive;
        this.calculator = calculator;
        this.catalog = catalog;
        result = calculator.evaluate(drive, catalog);
        commands.addCommandStackListener(event -> evaluate(Change.RESULT));
    }

    /** The model, to be changed only through {@link #edit}. Do not keep it: reloading the file replaces it. */
    public Drive drive() {
        return drive;
    }

    public DriveResult result() {
        return result;
    }

    public Calculator calculator() {
        return calculator;
    }

    /** The installed belts, and those of the drive's own catalogue. */
    public BeltCatalog catalog() {
        return catalog;
    }

    public BasicCommandStack commands() {
        return commands;
    }

    /** The units in which figures are shown. */
    public UnitSystem units() {
        return units;
    }

    public void showIn(UnitSystem newUnits) {
        if (units != newUnits) {
            units = newUnits;
            tell(Change.UNITS);
        }
    }

    /** It may name something that an edit has since removed. */
    public DriveSelection selection() {
        return selection;
    }

    public void select(DriveSelection newSelection) {
        if (!selection.equals(newSelection)) {
            selection = newSelection;
            tell(Change.SELECTION);
        }
    }

    /** Makes any changes as one undo step. Changes that change nothing leave no step. */
    public void edit(String label, Consumer<Drive> changes) {
        cancel();
        RecordedEdit.make(label, drive, changes).ifPresent(commands::execute);
    }

    /** Starts a drag, which {@link #commit} turns into one undo step. */
    public void begin(String label) {
        cancel();
        dragLabel = label;
    }

    /** Takes back the drag's last preview, makes these changes in its place, and calculates the drive. */
    public void preview(Consumer<Drive> changes) {
        if (isDragging()) {
            takeBackPreview();
            previewed = RecordedEdit.make(dragLabel, drive, changes);
            evaluate(Change.PREVIEW);
        }
    }

    /** Ends a drag, and keeps its last preview. */
    public void commit() {
        if (isDragging()) {
            Optional<RecordedEdit> kept = previewed;
            previewed = Optional.empty();
            dragLabel = null;
            kept.ifPresentOrElse(commands::execute, () -> evaluate(Change.RESULT));
        }
    }

    /** Ends a drag, and leaves the drive as it was before. */
    public void cancel() {
        takeBackPreview();
        commit();
    }

    public boolean isDragging() {
        return dragLabel != null;
    }

    /** Puts a drive that was read anew in the place of the present one, and forgets the undo history. */
    public void reload(Drive newDrive) {
        cancel();
        drive = newDrive;
        commands.flush();
    }

    /** Calculates the drive again, with other belt data. */
    public void use(BeltCatalog newCatalog) {
        catalog = newCatalog;
        evaluate(Change.RESULT);
    }

    /** Listens for as long as a widget lives. */
    public void listen(Widget owner, SessionListener listener) {
        addListener(listener);
        owner.addDisposeListener(event -> removeListener(listener));
    }

    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    private void takeBackPreview() {
        previewed.ifPresent(RecordedEdit::undo);
        previewed = Optional.empty();
    }

    private void evaluate(Change change) {
        result = calculator.evaluate(drive, catalog);
        tell(change);
    }

    private void tell(Change change) {
        for (SessionListener listener : listeners) {
            SafeRunner.run(() -> listener.changed(change));
        }
    }
}
