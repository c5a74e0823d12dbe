package org.pitchline.ui.fields;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.help.DialogPages;
import org.pitchline.ui.help.Topic;

class DarkThemeTest {
    private final Shell shell = new Shell(Ui.display(), SWT.NO_TRIM | SWT.ON_TOP);

    @BeforeEach
    void darken() {
        shell.setData("org.eclipse.e4.ui.css.disabled", true);
        shell.setBackground(new Color(0x2F, 0x2F, 0x2F));
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(shell);
        shell.setBounds(0, 0, 400, 100);
    }

    @AfterEach
    void close() {
        shell.dispose();
    }

    @Test
    void anAutomaticValueIsSlantedAndAnEnteredOneBright() {
        var field = new EntryField<>(shell, "Length", Notation.TEXT);
        field.setPlaceholder("1600 (auto)");
        shell.open();
        Ui.until("the automatic value is slanted", () -> isSlanted(field.text()));
        field.setValue("1600");
        assertFalse(isSlanted(field.text()));
        assertTrue(field.text().getForeground().getGreen() > 220);
    }

    @Test
    void aDisabledButtonIsFarDimmerThanAnEnabledOne() {
        var tools = new TextToolBar(shell, SWT.HORIZONTAL);
        ToolItem enabled = tools.add("Add", "", () -> {});
        ToolItem disabled = tools.add("Delete", "", () -> {});
        disabled.setEnabled(false);
        shell.open();
        Ui.until("only one is bright", () -> brightest(enabled) > 200 && brightest(disabled) < 150);
    }

    @Test
    void aDisabledButtonIsFadedOnALightPageToo() {
        shell.setBackground(new Color(0xFF, 0xFF, 0xFF));
        var tools = new TextToolBar(shell, SWT.HORIZONTAL);
        ToolItem enabled = tools.add("Add", "", () -> {});
        ToolItem disabled = tools.add("Delete", "", () -> {});
        disabled.setEnabled(false);
        shell.open();
        Ui.until("only one is dark", () -> darkest(enabled) < 100 && darkest(disabled) > 140);
    }

    @Test
    void aDialogsDisabledButtonIsFarDimmerThanAnEnabledOne() {

        Button cancel = darkButton("Cancel");
        Button finish = darkButton("Finish");
        finish.setEnabled(false);

        DialogPages.setUp(shell, Topic.TOUR);
        shell.open();

        Ui.until(
                "only one is bright",
                () -> brightest(shell, cancel.getBounds()) > 200 && brightest(shell, finish.getBounds()) < 150);
    }

    /** A button in the colours that the dark theme gives it. */
    private Button darkButton(String text) {
        var button = new Button(shell, SWT.PUSH);
        button.setText(text);
        button.setForeground(new Color(0xEE, 0xEE, 0xEE));
        button.setBackground(new Color(0x51, 0x56, 0x58));
        return button;
    }

    private static boolean isSlanted(Text text) {
        return (text.getFont().getFontData()[0].getStyle() & SWT.ITALIC) != 0;
    }

    private static int brightest(ToolItem tool) {
        return brightest(tool.getParent(), tool.getBounds());
    }

    private static int darkest(ToolItem tool) {
        return brightness(tool.getParent(), tool.getBounds()).getMin();
    }

    private static int brightest(Control control, Rectangle bounds) {
        return brightness(control, bounds).getMax();
    }

    /** Of the pixels that the screen shows in an area of a control, from 0 to 255. */
    private static IntSummaryStatistics brightness(Control control, Rectangle bounds) {
        Rectangle area = Ui.display().map(control, null, bounds);
        var image = new Image(Ui.display(), area.width, area.height);
        var screen = new GC(Ui.display());
        screen.copyArea(image, area.x, area.y);
        ImageData data = image.getImageData();
        screen.dispose();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .map(i -> data.palette.getRGB(data.getPixel(i % data.width, i / data.width)).green)
                .summaryStatistics();
    }
}
