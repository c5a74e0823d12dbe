package org.pitchline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.pitchline.calc.catalogs.DriveCatalogs;
import org.pitchline.calc.catalogs.LinkedCatalog;
import org.pitchline.calc.catalogs.UserCatalog;
import org.pitchline.calc.input.DriveInput;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.model.drive.Drive;
import org.pitchline.model.io.FileFormatException;
import picocli.CommandLine.Option;

/** The option that names a user's catalogue for drives that name none themselves. */
public final class CatalogOption {
    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            description = "A .beltcatalog file, for drives that name none themselves.")
    private Path file;

    /** The file, once it is known to be readable. */
    public Optional<Path> file() throws Refusal, FileFormatException {
        resolver();
        return Optional.ofNullable(file);
    }

    /** The catalogue of each drive, by the drive and its file. It is safe on any thread. */
    public BiFunction<Drive, Path, LinkedCatalog> resolver() throws Refusal, FileFormatException {
        var catalogs = new DriveCatalogs(Catalogs.shipped());
        if (file == null) {
            return catalogs::resolve;
        }
        try {
            UserCatalog own = catalogs.load(file);
            return (drive, path) -> drive.getCatalog() == null
                    ? new LinkedCatalog(
                            own.catalog(),
                            Optional.of(file),
                            own.faults(DriveInput.of(drive).belt().profile(), file.toString()))
                    : catalogs.resolve(drive, path);
        } catch (IOException e) {
            throw new Refusal(file, e);
        }
    }
}
