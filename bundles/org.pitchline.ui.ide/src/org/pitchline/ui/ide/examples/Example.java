package org.pitchline.ui.ide.examples;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.io.DriveFiles;
import org.pitchline.model.io.FileFormatException;

/** A shipped example. The build copies them here from the repository's examples folder. */
public record Example(String fileName, byte[] contents) {
    /** The example that is listed first, and opened at the first start. */
    public static final String FIRST = "roll-table.drive";

    private static final String MOTORS = "motors.csv";

    /** All examples: {@link #FIRST}, then the others by name. */
    public static List<Example> all() throws IOException {
        BundleWiring bundle = FrameworkUtil.getBundle(Example.class).adapt(BundleWiring.class);
        List<Example> examples = new ArrayList<>();
        for (String path : bundle.listResources("examples", "*.drive", BundleWiring.LISTRESOURCES_LOCAL)) {
            try (InputStream in = Example.class.getResourceAsStream("/" + path)) {
                examples.add(new Example(path.substring(path.lastIndexOf('/') + 1), in.readAllBytes()));
            }
        }
        examples.sort(Comparator.comparing((Example example) -> !example.fileName.equals(FIRST))
                .thenComparing(Example::fileName));
        return examples;
    }

    /** The table of made-up motors for the Search page's motor choice. */
    public static Example motorTable() throws IOException {
        try (InputStream in = Example.class.getResourceAsStream("/examples/" + MOTORS)) {
            return new Example(MOTORS, in.readAllBytes());
        }
    }

    /** Reads a new copy of the example's drive. */
    public Drive drive() {
        try {
            return DriveFiles.read(contents, fileName);
        } catch (FileFormatException e) {
            throw new IllegalStateException("A shipped example is damaged", e);
        }
    }
}
