package org.pitchline.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.pitchline.cli.batch.BatchCommand;
import org.pitchline.cli.calc.CalcCommand;
import org.pitchline.cli.catalog.CatalogCommand;
import org.pitchline.cli.check.CheckCommand;
import org.pitchline.cli.common.DecimalMarks;
import org.pitchline.cli.common.EncodingOption;
import org.pitchline.cli.common.ErrorOutput;
import org.pitchline.cli.common.Refusal;
import org.pitchline.cli.fit.FitCommand;
import org.pitchline.cli.report.ReportCommand;
import org.pitchline.cli.search.SearchCommand;
import org.pitchline.model.io.FileErrors;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.units.StoredValues;
import org.pitchline.report.Reports;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
public final class Main {
    private static final int HELP_WIDTH = 100;

    /** The commands. Each constant is named as its command. */
    private enum Verb {
        CALC,
        FIT,
        SEARCH,
        CHECK,
        REPORT,
        BATCH,
        CATALOG;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        Callable<Integer> create() {
            return switch (this) {
                case CALC -> new CalcCommand();
                case FIT -> new FitCommand();
                case SEARCH -> new SearchCommand();
                case CATALOG -> new CatalogCommand();
                case CHECK -> new CheckCommand();
                case REPORT -> new ReportCommand();
                case BATCH -> new BatchCommand();
            };
        }
    }

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    /** Runs a command, and returns its {@link ExitStatus}. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        if (args.length > 0 && args[0].equals("help")) {
            return run(
                    Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help"))
                            .toArray(String[]::new),
                    out,
                    err);
        }
        int status;
        try {
            status = commandLine(args).setOut(out).setErr(err).execute(args);
        } catch (OutOfMemoryError e) {
            status = ErrorOutput.refuse(
                    err, "Java has run out of memory. Give it more, as in PITCHLINE_JAVA_OPTS=-Xmx2g.");
        } catch (VirtualMachineError | LinkageError e) {
            // If this were not caught, Java would exit with status 1, which means that a drive fails.
            status = ErrorOutput.refuse(err, "Java could not go on: " + e);
        }
        if (out.checkError()) {
            status = ErrorOutput.refuse(err, "The output could not be written in full.");
        }
        err.flush();
        return status;
    }

    private static CommandLine commandLine(String[] args) {
        var line = new CommandLine(root());
        // Only the command that is run is set up, because that is much of the time that one drive takes.
        boolean named = args.length > 0
                && Arrays.stream(Verb.values()).anyMatch(verb -> verb.word().equals(args[0]));
        for (Verb verb : Verb.values()) {
            if (!named || verb.word().equals(args[0])) {
                line.addSubcommand(verb.word(), verb.create());
            }
        }
        addCommonOptions(line);
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 3)
                .setSeparator("=")
                .setExecutionStrategy(parsed -> {
                    DecimalMarks.check(parsed);
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((failure, all) -> refuseUsage(failure))
                .setExecutionExceptionHandler(
                        (failure, command, parsed) -> ErrorOutput.refuse(command.getErr(), reason(failure)));
    }

    private static CommandSpec root() {
        CommandSpec root = CommandSpec.create().name("pitchline").version("Pitchline " + Reports.VERSION);
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
        root.usageMessage()
                .customSynopsis(
                        "pitchline [--workspace FOLDER] [FILE...]    opens the workbench",
                        "       pitchline COMMAND [OPTION...]               needs no display")
                .description("Designs, checks and documents timing belt drives by the BRECO catalogue method.", "")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "",
                        "pitchline COMMAND --help shows a command's options.",
                        "Exit status: 0, all checks pass; 1, a check fails or nothing is found; 2, unusable input.");
        return root;
    }

    private static void addCommonOptions(CommandLine line) {
        if (line.getSubcommands().isEmpty()) {
            EncodingOption.addTo(line.getCommandSpec());
        }
        if (line.getCommandSpec().findOption("--help") == null) {
            line.getCommandSpec()
                    .addOption(OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Shows this help.")
                            .build());
        }
        line.getSubcommands().values().forEach(Main::addCommonOptions);
    }

    private static int refuseUsage(ParameterException failure) {
        String message = failure.getMessage();
        if (failure instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            String kind = unmatched.isUnknownOption()
                    ? "option"
                    : failure.getCommandLine().getSubcommands().isEmpty() ? "argument" : "command";
            message = "Unknown " + kind + " " + StoredValues.quoted(word)
                    + unmatched.getSuggestions().stream()
                            .limit(1)
                            .map(like -> ". Did you mean " + like + "?")
                            .findAny()
                            .orElse(".");
        }
        return ErrorOutput.refuse(
                failure.getCommandLine().getErr(),
                message + (message.matches("(?s).*[.?]") ? "" : ".") + " See: "
                        + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    }

    private static String reason(Exception failure) {
        if (failure instanceof Refusal || failure instanceof FileFormatException) {
            return failure.getMessage();
        }
        if (failure instanceof IOException io) {
            return FileErrors.describe(io) + ".";
        }
        return "This is a fault in Pitchline, not in your input: " + failure
                + Arrays.stream(failure.getStackTrace())
                        .limit(1)
                        .map(frame -> " in " + frame)
                        .findAny()
                        .orElse("");
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 15));
    }
}
