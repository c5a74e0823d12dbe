package org.pitchline.cli.catalog;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.pitchline.calc.catalogs.DriveCatalogs;
import org.pitchline.calc.catalogs.UserCatalog;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.cli.Main;
import org.pitchline.cli.Refusal;
import org.pitchline.model.io.FileFormatException;
import picocli.CommandLine.Option;

/** The option that lays a user's catalogue over the shipped one. */
final class ShownCatalog {
    @Option(names = "--catalog", paramLabel = "FILE", description = "A .beltcatalog file, whose belts are added.")
    private Path file;

    /** Warns of each profile that the audit finds an error in. */
    BeltCatalog load(PrintWriter err) throws Refusal, FileFormatException {
        if (file == null) {
            return Catalogs.shipped();
        }
        try {
            UserCatalog own = new DriveCatalogs(Catalogs.shipped()).load(file);
            own.errors().forEach((profile, error) -> Main.warn(err, file + ": " + profile + " has an error. " + error));
            return own.catalog();
        } catch (IOException e) {
            throw new Refusal(file, e);
        }
    }
}
