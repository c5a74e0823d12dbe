package org.pitchline.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pitchline.ui.theme.Palette;

/** Shows a page of the manual, follows its links, and remembers the way back. */
final class ManualText {

    private final Deque<Address> visited = new ArrayDeque<>(List.of(Topic.TOUR.address()));
    private final StyledText text;
    private ManualPage page;
    private Palette palette;

    /** The tool bar of the view or window that shows the manual. */
    @FunctionalInterface
    interface Buttons {
        void add(String label, String tip, Runnable action);
    }

    /** @param buttons gets the Back and Tour buttons */
    ManualText(Composite parent, Buttons buttons) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(10, 6, 10, 6);
        text.setLineSpacing(2);
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                follow(page.linkAt(text.getOffsetAtPoint(new Point(event.x, event.y))));
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR) {
                follow(page.linkAt(text.getCaretOffset()));
            }
        });
        // The theme colours a control only after it is made, and can be switched.
        text.addPaintListener(event -> {
            if (!Palette.of(text).equals(palette)) {
                text.getDisplay().asyncExec(this::fill);
            }
        });
        buttons.add(Messages.back, Messages.backTip, this::back);
        buttons.add(Messages.tour, Messages.tourTip, () -> go(Topic.TOUR.address()));
        fill();
    }

    Control control() {
        return text;
    }

    void go(Address address) {
        if (!address.equals(visited.peek())) {
            visited.push(address);
        }
        fill();
        text.getDisplay().asyncExec(this::scroll);
    }

    private void follow(Optional<String> link) {
        link.map(visited.element()::follow).ifPresent(this::go);
    }

    private void back() {
        if (visited.size() > 1) {
            visited.pop();
            fill();
        }
    }

    private void fill() {
        if (text.isDisposed()) {
            return;
        }
        palette = Palette.of(text);
        page = ManualPage.read(visited.element().page());
        text.setText(page.text());
        // An inner range is listed before the range around it. Applying them in reverse lets the inner style show.
        for (int i = page.ranges().size() - 1; i >= 0; i--) {
            text.setStyleRange(style(page.ranges().get(i)));
        }
        for (ManualPage.Section section : page.sectionsOf(visited.element().anchor())) {
            int first = text.getLineAtOffset(section.start());
            int count = text.getLineAtOffset(section.end()) - first + 1;
            text.setLineBackground(first, count, palette.tint(palette.accent(), 0.14));
        }
        scroll();
    }

    private void scroll() {
        if (!text.isDisposed()) {
            int start = page.sectionsOf(visited.element().anchor()).stream()
                    .mapToInt(ManualPage.Section::start)
                    .findFirst()
                    .orElse(0);
            text.setCaretOffset(start);
            if (start == 0) {
                // Scrolling by lines would cut off the title, which is taller than the other lines.
                text.setTopPixel(0);
            } else {
                text.setTopIndex(Math.max(0, text.getLineAtOffset(start) - 1));
            }
        }
    }

    private StyleRange style(ManualPage.StyledRange range) {
        var style = new StyleRange(range.start(), range.end() - range.start(), null, null);
        switch (range.style()) {
            case TITLE -> style.font = JFaceResources.getHeaderFont();
            case HEADING -> {
                style.fontStyle = SWT.BOLD;
                style.foreground = palette.accent();
            }
            case STRONG -> style.fontStyle = SWT.BOLD;
            case EMPHASIS -> style.fontStyle = SWT.ITALIC;
            case CODE -> style.font = JFaceResources.getTextFont();
            case MUTED -> style.foreground = palette.mutedText();
            case LINK -> {
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
                style.foreground = palette.accent();
            }
        }
        return style;
    }
}
