package org.pitchline.ui.canvas;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.pitchline.calc.geometry.Point;
import org.pitchline.model.units.Dimension;
import org.pitchline.ui.fields.Keys;
import org.pitchline.ui.fields.PendingText;
import org.pitchline.ui.session.DriveSelection;
import org.pitchline.ui.session.DriveSession;

/** What the mouse does on the sheet: it selects, drags a wheel, pans and zooms. */
final class MouseGestures {
    /** In pixels: a click that slips by less is no drag. */
    private static final int SLIP = 3;

    private static final int LENGTH_SNAP_PIXELS = 12;

    private final DrawingSheet sheet;
    private final DriveSession session;
    private Point pressedAt;
    private Viewport pressedView;
    private Drag move;
    private boolean moving;

    MouseGestures(DrawingSheet sheet, DriveSession session) {
        this.sheet = sheet;
        this.session = session;
        sheet.addListener(SWT.MouseDown, this::pressed);
        sheet.addListener(SWT.MouseMove, this::moved);
        sheet.addListener(SWT.MouseUp, event -> end(session::commit));
        sheet.addListener(SWT.FocusOut, event -> end(session::cancel));
        sheet.addListener(SWT.MouseVerticalWheel, event -> sheet.zoom(Integer.signum(event.count), at(event)));
        sheet.addListener(SWT.MouseDoubleClick, event -> {
            if (sheet.hit(at(event)) instanceof Hit.OnNothing) {
                sheet.fit();
            }
        });
        sheet.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                end(session::cancel);
            }
        });
    }

    private void pressed(Event event) {
        end(session::cancel);
        sheet.forceFocus();
        PendingText.around(sheet).commit();
        Hit hit = sheet.hit(at(event));
        if (event.button != 2) {
            select(hit);
        }
        if (event.button <= 2) {
            pressedAt = at(event);
            pressedView = sheet.viewport();
        }
        if (event.button == 1 && hit instanceof Hit.OnWheel on) {
            move = new WheelMove(
                    session, session.result().design(), on.wheel().input().index());
        } else if (event.button == 1 && hit instanceof Hit.OnPivot on) {
            move = new PivotMove(session.result().design(), on.pivot());
        }
    }

    private void select(Hit hit) {
        if (hit instanceof Hit.OnWheel on) {
            session.select(new DriveSelection.OfWheel(on.wheel().input().id()));
        } else if (!(hit instanceof Hit.OnPivot)) {
            session.select(hit instanceof Hit.OnSpan on ? new DriveSelection.OfSpan(on.span()) : DriveSelection.WHOLE);
        }
    }

    private void moved(Event event) {
        if (pressedAt == null) {
            Hit hit = sheet.hit(at(event));
            int cursor = hit instanceof Hit.OnWheel || hit instanceof Hit.OnPivot
                    ? SWT.CURSOR_SIZEALL
                    : hit instanceof Hit.OnSpan ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
            sheet.setCursor(sheet.getDisplay().getSystemCursor(cursor));
            return;
        }
        Point pixels = at(event).minus(pressedAt);
        if (!moving && pixels.length() <= SLIP) {
            return;
        }
        if (!moving && move != null) {
            session.begin(move.label());
        }
        moving = true;
        if (move == null) {
            sheet.show(pressedView.panned(pixels));
        } else {
            drag(pixels, event.stateMask);
        }
    }

    private void drag(Point pixels, int keys) {
        Point start = move.start();
        Point free = start.plus(new Point(pixels.x(), -pixels.y()).times(1 / pressedView.scale()));
        boolean snaps = (keys & SWT.MOD1) == 0;
        double step = pressedView.gridStep(session.units());
        Point target = WheelMove.onGrid(free, snaps && CanvasOption.SNAP_TO_GRID.isOn() ? step : step / 20);
        if ((keys & SWT.SHIFT) != 0) {
            target = Math.abs(pixels.x()) > Math.abs(pixels.y())
                    ? new Point(target.x(), start.y())
                    : new Point(start.x(), target.y());
        }
        Point to = target;
        double reach = snaps && CanvasOption.SNAP_TO_LENGTHS.isOn() ? LENGTH_SNAP_PIXELS / pressedView.scale() : 0;
        sheet.hold(true);
        session.preview(drive -> move.makeIn(drive, to, reach));
        Point now = move.now().orElse(to);
        sheet.showStatus(
                NLS.bind(Messages.dragStatus, new Object[] {length(now.x()), length(now.y()), Keys.HERE.command()}));
    }

    private void end(Runnable outcome) {
        boolean dragged = moving && move != null;
        pressedAt = null;
        move = null;
        moving = false;
        if (dragged) {
            sheet.hold(false);
            sheet.showStatus("");
            outcome.run();
        }
    }

    private String length(double millimetres) {
        return session.units().format(Dimension.LENGTH.of(millimetres));
    }

    private static Point at(Event event) {
        return new Point(event.x, event.y);
    }
}
