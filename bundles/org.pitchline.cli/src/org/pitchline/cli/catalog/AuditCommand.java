package org.pitchline.cli.catalog;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.pitchline.batch.results.JsonObjectWriter;
import org.pitchline.catalog.audit.AuditFinding;
import org.pitchline.catalog.audit.CatalogAudit;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.Catalogs;
import org.pitchline.cli.ExitStatus;
import org.pitchline.cli.Output;
import org.pitchline.cli.Refusal;
import org.pitchline.cli.text.PlainText;
import org.pitchline.model.catalog.Catalog;
import org.pitchline.model.catalog.ShearRow;
import org.pitchline.model.io.CatalogFiles;
import org.pitchline.model.io.FileFormatException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pitchline catalog audit}. */
@Command(
        name = "audit",
        description = "Finds misprints and typing errors, by calculation from a catalogue's own figures.",
        footer = "%nExit status 1 means an error that could let a drive pass wrongly. A corrected misprint is none.")
final class AuditCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A .beltcatalog file. Default: the shipped data, as its sources print it.")
    private Path file;

    @Option(names = "--catalog", paramLabel = "FILE", description = "The same as FILE.")
    private Path option;

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    private Output.Format format = Output.Format.TEXT;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws Refusal, FileFormatException, IOException {
        if (file != null && option != null) {
            throw new Refusal("Name one catalogue.");
        }
        Optional<Path> own = Optional.ofNullable(file == null ? option : file);
        List<AuditFinding> findings = own.isPresent()
                ? CatalogAudit.of(read(own.get()), Catalogs.shipped())
                : CatalogAudit.of(Catalogs.shippedModel(), new BeltCatalog(List.of()));
        PrintWriter out = spec.commandLine().getOut();
        if (format == Output.Format.JSON) {
            printJson(out, findings);
        } else {
            print(new PlainText(out), findings, own.isPresent());
        }
        return status(findings);
    }

    static Catalog read(Path catalog) throws Refusal, FileFormatException {
        try {
            return CatalogFiles.read(catalog);
        } catch (IOException e) {
            throw new Refusal(catalog, e);
        }
    }

    static int status(List<AuditFinding> findings) {
        return ExitStatus.of(findings.stream().noneMatch(finding -> finding.gravity() == AuditFinding.Gravity.ERROR));
    }

    static void print(PlainText text, List<AuditFinding> findings, boolean withLines) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (AuditFinding finding : findings) {
            String gravity = ProfileJson.word(finding.gravity());
            counts.merge(
                    finding.gravity() == AuditFinding.Gravity.CORRECTED ? "corrected misprint" : gravity,
                    1,
                    Integer::sum);
            text.line(gravity + (withLines ? ", line " + finding.line() : "") + ": " + finding.message());
        }
        var summary = new StringJoiner(", ").setEmptyValue("nothing wrong");
        counts.forEach((noun, count) -> summary.add(count + " " + noun + (count == 1 ? "" : "s")));
        text.line("The audit finds " + summary + ".");
    }

    private static void printJson(PrintWriter out, List<AuditFinding> findings) throws IOException {
        JsonObjectWriter json = JsonObjectWriter.on(out);
        json.json().beginArray();
        for (AuditFinding each : findings) {
            json.element(each, finding -> {
                json.put("severity", ProfileJson.word(finding.gravity()));
                json.put("profile", finding.profile());
                json.put("line", finding.line());
                json.put("field", finding.feature().getName());
                json.put(
                        "speed",
                        finding.element() instanceof ShearRow row && row.getSpeed() != null
                                ? OptionalDouble.of(row.getSpeed())
                                : OptionalDouble.empty());
                json.put("printed", finding.printed());
                json.put("expected", finding.expected());
                json.put("message", finding.message());
            });
        }
        json.json().endArray();
        out.println();
    }
}
