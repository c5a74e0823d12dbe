package org.pitchline.ui.tour;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.pitchline.ui.driver.Ui;
import org.pitchline.ui.driver.Widgets;
import org.pitchline.ui.graphs.Chart;

/** Saves what the screen shows of a control, as a PNG in the folder that {@code pitchline.screenshots} names. */
final class Camera {
    /** GTK fades its scroll bars and buttons in and out, and tells no one when it has finished. */
    private static final int FADE_MILLIS = 1200;

    private Camera() {}

    static void take(String name, Control control) {
        take(name, control, 1);
    }

    static void awaitStill() {
        var faded = new boolean[1];
        Ui.display().timerExec(FADE_MILLIS, () -> faded[0] = true);
        Ui.until("the screen is still", () -> faded[0]);
    }

    /** @param share of the control's height, from its top */
    static void take(String name, Control control, double share) {
        awaitStill();
        Ui.until(
                "the charts are painted",
                () -> new Widgets(control).all(Chart.class).stream().allMatch(Chart::isPainted));
        awaitStill();
        Rectangle area = control instanceof Shell shell
                ? Ui.display().map(shell, null, shell.getClientArea())
                : Ui.display().map(control.getParent(), null, control.getBounds());
        area.height = (int) (share * area.height);
        var image = new Image(Ui.display(), area.width, area.height);
        var screen = new GC(Ui.display());
        try {
            screen.copyArea(image, area.x, area.y);
            Path folder = Files.createDirectories(Path.of(System.getProperty("pitchline.screenshots")));
            ImageIO.write(
                    converted(image.getImageData()),
                    "png",
                    folder.resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            screen.dispose();
            image.dispose();
        }
    }

    private static BufferedImage converted(ImageData data) {
        var image = new BufferedImage(data.width, data.height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < data.height; y++) {
            for (int x = 0; x < data.width; x++) {
                RGB color = data.palette.getRGB(data.getPixel(x, y));
                image.setRGB(x, y, color.red << 16 | color.green << 8 | color.blue);
            }
        }
        return image;
    }
}
