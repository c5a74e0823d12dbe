package org.pitchline.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.cli.CommandRun;
import org.w3c.dom.Element;

class CheckCommandTest {
    @TempDir
    Path folder;

    private String rollTable;

    @BeforeEach
    void writeDrives() throws IOException {
        rollTable = Files.readString(Path.of("../../examples/roll-table.drive"));
        Files.createDirectories(folder.resolve("line/.old"));
        Files.writeString(folder.resolve("line/a <&>.DRIVE"), rollTable);
        Files.writeString(folder.resolve("line/narrow.drive"), rollTable.replace("width=\"75\"", "width=\"50\""));
        Files.writeString(folder.resolve("line/.old/broken.drive"), "<");
    }

    @Test
    void namesTheLineOfAFailureAndItsRemedy() {
        String text = CommandRun.in(folder, "check @line @line/narrow.drive")
                .expecting(1)
                .out();
        assertTrue(text.contains("narrow.drive:4: error: ") && text.contains("fix: Use 75 mm"), text);
        assertTrue(text.strip().endsWith("2 files: 1 passes, 1 fails"), text);
    }

    @Test
    void goesOnAfterAFileThatCannotBeRead() throws IOException {
        Files.writeString(folder.resolve("line/bad.drive"), rollTable.replace("\"620\"", "\"62O\""));
        CommandRun run =
                CommandRun.in(folder, "check @line @gone.drive --format json").expecting(2);
        assertEquals(
                List.of(true, false, false, false),
                IntStream.range(0, 4)
                        .mapToObj(i -> run.at(i + ".ok").getAsBoolean())
                        .toList());
        assertTrue(
                run.err().contains("bad.drive, line 6") && run.err().contains("gone.drive: No such file"),
                run::toString);
        assertEquals("file", run.at("1.findings.0.rule").getAsString());
        assertEquals(
                run.at("0").getAsJsonObject().keySet(),
                run.at("1").getAsJsonObject().keySet());
    }

    @Test
    void failsAnUnfinishedDrive() throws IOException {
        Files.writeString(folder.resolve("new.drive"), "<drive format=\"1\"/>");
        assertTrue(CommandRun.in(folder, "check @new.drive --details")
                .expecting(1)
                .out()
                .contains("[input]"));
    }

    @Test
    void doesNotPassAFolderWithNoDrives() throws IOException {
        Files.createDirectory(folder.resolve("empty"));
        CommandRun.in(folder, "check @empty").refused("There is no .drive file");
    }

    @Test
    void writesJunitXml() throws Exception {
        CommandRun.in(folder, "check @line @line/.old --junit @out/drives.xml").expecting(2);
        Element suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/drives.xml").toFile())
                .getDocumentElement();
        assertEquals(
                List.of("3", "1", "1"),
                Stream.of("tests", "failures", "errors")
                        .map(suite::getAttribute)
                        .toList());
        assertTrue(((Element) suite.getElementsByTagName("testcase").item(0))
                .getAttribute("name")
                .endsWith("a <&>.DRIVE"));
        assertEquals(
                "tooth-shear", ((Element) suite.getElementsByTagName("failure").item(0)).getAttribute("type"));
    }

    @Test
    void keepsAUsersNameFromSteeringTheTerminal() throws IOException {
        Files.writeString(folder.resolve("odd.drive"), rollTable.replace("name=\"motor\"", "name=\"a&#10;b&#155;c\""));
        assertTrue(CommandRun.in(folder, "check @odd.drive --details")
                .expecting(0)
                .out()
                .contains("a b c"));
    }
}
