package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chek x.drive|Unknown command “chek”. Did you mean check?",
                "calc --powr 1|Unknown option “--powr”. Did you mean --power?",
                "calc AT10|Unknown argument “AT10”.",
                "calc|pitchline calc --help",
                "calc --power 1 --power 2|--power is given twice.",
                "calc --power|--power",
                "check|FILE-OR-FOLDER",
                "check x --format yaml|yaml"
            })
    void refusesWrongUsageInOneLine(String command, String cause) {
        CommandRun.in(folder, command).refused(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"calc", "search", "check", "report", "batch", "catalog"})
    void hasHelpForEachCommand(String command) {
        assertTrue(CommandRun.in(folder, "--help").expecting(0).out().contains("  " + command + " "));
        assertTrue(CommandRun.in(folder, command + " --help").expecting(0).out().contains("pitchline " + command));
    }

    @Test
    void takesHelpAsAWord() {
        assertEquals(CommandRun.in(folder, "calc --help"), CommandRun.in(folder, "help calc"));
    }

    @Test
    void refusesAnEmptyName() {
        CommandRun.of(List.of("check", "")).refused("name is empty");
    }

    @Test
    void doesNotPassWhenItsOutputIsLost() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        var err = new StringWriter();
        assertEquals(
                2, Main.run(new String[] {"check", "../../examples"}, new PrintWriter(closed), new PrintWriter(err)));
        assertTrue(err.toString().contains("could not be written"));
    }
}
