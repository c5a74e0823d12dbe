package org.pitchline.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.input.WheelInput;
import org.pitchline.model.drive.Wheel;
import org.pitchline.model.drive.WheelKind;
import org.pitchline.ui.edits.WheelEdits;
import org.pitchline.ui.fields.Keys;
import org.pitchline.ui.fields.PendingText;
import org.pitchline.ui.inputs.WheelFields;
import org.pitchline.ui.session.DriveSelection;
import org.pitchline.ui.session.DriveSession;

/** The sheet's menu and keys. */
final class CanvasCommands {
    private static final double MIDDLE = 0.5;

    /**
     * The nearest that a new wheel comes to a span's end, as a share of the span. Any nearer, it would hit its
     * neighbour.
     */
    private static final double NEAREST_TO_END = 0.25;

    private final DrawingSheet sheet;
    private final DriveSession session;
    private final Menu menu;
    /** The place on the belt next to the last click beside the wheels, until the keyboard is used. */
    private Optional<Hit.OnSpan> clicked = Optional.empty();

    private Point clickedAt = Point.ORIGIN;

    CanvasCommands(DrawingSheet sheet, DriveSession session) {
        this.sheet = sheet;
        this.session = session;
        menu = new Menu(sheet);
        menu.addListener(SWT.Show, event -> fill());
        sheet.setMenu(menu);
        sheet.addListener(SWT.MouseDown, event -> {
            var pixel = new Point(event.x, event.y);
            clicked = spanNear(pixel);
            clickedAt = WheelMove.onGrid(
                    sheet.viewport().toDrive(pixel), sheet.viewport().gridStep(session.units()) / 5);
        });
        sheet.addListener(SWT.KeyDown, this::pressed);
        sheet.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.stateMask == SWT.CTRL);
    }

    void openMenu(org.eclipse.swt.graphics.Point at) {
        PendingText.around(sheet).commit();
        menu.setLocation(at);
        menu.setVisible(true);
    }

    private void fill() {
        List.of(menu.getItems()).forEach(MenuItem::dispose);
        boolean drawn = session.result().design().layout().isPresent();
        Optional<Wheel> wheel = wheel().filter(each -> each.getKind() != WheelKind.CLAMP);
        item(SWT.PUSH, Messages.addPulley, drawn, () -> add(WheelKind.PULLEY, Messages.addPulley));
        item(SWT.PUSH, Messages.addIdler, drawn, () -> add(WheelKind.IDLER, Messages.addIdler));
        item(SWT.PUSH, Messages.deleteWheel, canDelete(), this::delete);
        item(
                SWT.PUSH,
                Messages.flipSide,
                wheel.isPresent(),
                () -> edit(Messages.flipSide, edits -> edits.flip(wheel.get())));
        boolean adjustable = wheel.isPresent()
                && session.drive().getTakeUp() != null
                && session.drive().getTakeUp().getWheel() == wheel.get();
        Consumer<WheelEdits> toggle = edits -> edits.changeAdjustable(adjustable ? null : wheel.get());
        item(SWT.CHECK, Messages.adjustable, wheel.isPresent(), () -> edit(Messages.adjustable, toggle))
                .setSelection(adjustable);
        item(
                SWT.PUSH,
                Messages.adoptPosition,
                new WheelEdits(session.drive(), session.result().design()).canAdoptPosition(),
                () -> edit(Messages.adoptPosition, WheelEdits::adoptPosition));
        new MenuItem(menu, SWT.SEPARATOR);
        for (CanvasOption option : CanvasOption.values()) {
            item(SWT.CHECK, option.label(), true, () -> {
                        option.set(!option.isOn());
                        sheet.drawAnew();
                    })
                    .setSelection(option.isOn());
        }
    }

    private MenuItem item(int style, String text, boolean enabled, Runnable action) {
        var item = new MenuItem(menu, style);
        item.setText(text);
        item.setEnabled(enabled);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private void pressed(Event event) {
        if (session.isDragging()) {
            return;
        }
        clicked = Optional.empty();
        switch (Keys.HERE.pressed(event) & SWT.KEY_MASK) {
            case SWT.ARROW_LEFT -> nudge(new Point(-1, 0));
            case SWT.ARROW_RIGHT -> nudge(new Point(1, 0));
            case SWT.ARROW_UP -> nudge(new Point(0, 1));
            case SWT.ARROW_DOWN -> nudge(new Point(0, -1));
            case SWT.PAGE_DOWN -> selectNext(1);
            case SWT.PAGE_UP -> selectNext(-1);
            case SWT.DEL -> delete();
            default -> typed(event.character);
        }
    }

    private void typed(char character) {
        if (character == '0') {
            sheet.fit();
        } else if (character == '+' || character == '=' || character == '-') {
            sheet.zoom(character == '-' ? -1 : 1);
        }
    }

    /** Moves the selected wheel by a step of the grid, or else the view. */
    private void nudge(Point direction) {
        int index = WheelFields.selectedIndex(session);
        double step = sheet.viewport().gridStep(session.units());
        if (index < 0 || session.result().design().layout().isEmpty()) {
            sheet.show(sheet.viewport()
                    .panned(new Point(-direction.x(), direction.y())
                            .times(2 * step * sheet.viewport().scale())));
            return;
        }
        var move = new WheelMove(session, session.result().design(), index);
        WheelInput wheel = move.before().input().wheels().get(index);
        // The step starts from the entered position, or the belt's length would pull an adjustable wheel back after
        // each small step.
        Point from = wheel.placed() ? wheel.center() : move.start();
        session.edit(Messages.moveWheel, drive -> move.makeIn(drive, from.plus(direction.times(step)), 0));
    }

    private void selectNext(int by) {
        List<WheelInput> wheels = session.result().design().input().wheels();
        if (!wheels.isEmpty()) {
            int next = Math.floorMod(WheelFields.selectedIndex(session) + by, wheels.size());
            session.select(new DriveSelection.OfWheel(wheels.get(next).id()));
        }
    }

    private Optional<Hit.OnSpan> spanNear(Point pixel) {
        return sheet.hit(pixel) instanceof Hit.OnWheel
                ? Optional.empty()
                : Hit.nearestSpan(session.result().design(), sheet.viewport().toDrive(pixel));
    }

    /**
     * Adds a wheel at the last click, or on the nearest span if the belt cannot touch it there. Without a click it goes
     * on the selected span, on the span that leaves the selected wheel, or on the last span.
     */
    private void add(WheelKind kind, String label) {
        int last = session.drive().getWheels().size() - 1;
        int selected = session.selection() instanceof DriveSelection.OfSpan span
                ? span.index()
                : WheelFields.selectedIndex(session);
        Hit.OnSpan place = clicked.filter(on -> on.span() <= last && (selected < 0 || selected == on.span()))
                .orElse(new Hit.OnSpan(selected < 0 || selected > last ? last : selected, MIDDLE));
        List<Wheel> added = new ArrayList<>();
        edit(label, edits -> {
            added.add(edits.add(
                    kind, place.span(), Math.max(NEAREST_TO_END, Math.min(1 - NEAREST_TO_END, place.share()))));
            if (clicked.equals(Optional.of(place)) && selected < 0) {
                new WheelMove(session, edits.design(), place.span() + 1).tryAt(edits.drive(), clickedAt);
            }
        });
        clicked = Optional.empty();
        session.select(new DriveSelection.OfWheel(added.get(0).getId()));
    }

    private boolean canDelete() {
        return wheel().isPresent() && session.drive().getWheels().size() > 2;
    }

    private void delete() {
        if (canDelete()) {
            edit(Messages.deleteWheel, edits -> edits.delete(wheel().orElseThrow()));
            session.select(DriveSelection.WHOLE);
        }
    }

    private Optional<Wheel> wheel() {
        int index = WheelFields.selectedIndex(session);
        return index < 0
                ? Optional.empty()
                : Optional.of(session.drive().getWheels().get(index));
    }

    private void edit(String label, Consumer<WheelEdits> change) {
        session.edit(
                LegacyActionTools.removeMnemonics(label),
                drive -> change.accept(new WheelEdits(drive, session.result().design())));
    }
}
