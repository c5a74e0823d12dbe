package org.pitchline.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.model.units.Dimension;
import org.pitchline.model.units.QuantityFormatException;
import org.pitchline.model.units.QuantityParser;
import org.pitchline.model.units.UnitSystem;

/** Mangled input gives a result or a message, and nothing else. */
class ReaderFuzzProperties {
    private static final List<String> PIECES = List.of(
            "<",
            ">",
            "/>",
            "\"",
            "&",
            "&#0;",
            "&x;",
            "<!--",
            "-->",
            "<![CDATA[",
            "<!DOCTYPE a [",
            "<?pi ?>",
            "<?xml version=\"1.1\"?>",
            "\n<<<<<<< a\n",
            " xmlns:a=\"b\"",
            " a:id=\"1\"",
            "1e999",
            "-",
            ".",
            "\0",
            "\r",
            "é",
            "<notes/>",
            "<wheel/>",
            " id=\"\"",
            " id=\"w2\"");
    private static final String TYPED = "0123456789.,.,  -+/eE'\"inmkWhpN°²·x%";

    @Property(seed = "61", tries = 2000, shrinking = ShrinkingMode.OFF)
    void aMangledFileIsReadOrRefused(@ForAll long seed, @ForAll boolean drive) throws IOException {
        byte[] contents = mangled(
                Files.readAllBytes(drive ? FrozenFormatTest.DRIVE : FrozenFormatTest.CATALOG), new Random(seed));
        PrintStream before = System.err;
        var noise = new ByteArrayOutputStream();
        System.setErr(new PrintStream(noise, true, StandardCharsets.UTF_8));
        try {
            if (drive) {
                assertReadOrRefused(DriveFiles.FORMAT, contents);
            } else {
                assertReadOrRefused(CatalogFiles.FORMAT, contents);
            }
        } finally {
            System.setErr(before);
        }
        assertEquals("", noise.toString(StandardCharsets.UTF_8));
    }

    @Property(seed = "62", tries = 20_000, shrinking = ShrinkingMode.OFF)
    void typedTextIsAFiniteNumberOrRefused(@ForAll long seed) {
        var random = new Random(seed);
        String text = random.ints(random.nextInt(10), 0, TYPED.length())
                .mapToObj(at -> TYPED.substring(at, at + 1))
                .collect(Collectors.joining());
        Dimension dimension = Dimension.values()[random.nextInt(Dimension.values().length)];
        try {
            assertTrue(
                    Double.isFinite(QuantityParser.parse(text, dimension, UnitSystem.values()[random.nextInt(2)])),
                    text);
        } catch (QuantityFormatException e) {
            assertTrue(e.getMessage().endsWith("."), text);
        }
    }

    private static <T extends EObject> void assertReadOrRefused(ModelFormat<T> format, byte[] contents) {
        T model;
        try {
            model = format.read(contents, "f");
        } catch (FileFormatException e) {
            assertEquals(1, e.getMessage().lines().count(), e.getMessage());
            return;
        }
        try {
            assertTrue(EcoreUtil.equals(model, format.read(format.toBytes(EcoreUtil.copy(model)), "f")));
        } catch (FileFormatException e) {
            throw new AssertionError("What was read could not be saved and read again", e);
        }
    }

    private static byte[] mangled(byte[] original, Random random) {
        byte[] contents = original;
        for (int i = random.nextInt(3); i >= 0; i--) {
            int from = random.nextInt(8) == 0 ? Math.min(contents.length, 39) : random.nextInt(contents.length + 1);
            int to = Math.min(contents.length, from + (random.nextInt(20) == 0 ? 5000 : random.nextInt(4)));
            var out = new ByteArrayOutputStream();
            out.write(contents, 0, from);
            out.writeBytes(
                    random.nextBoolean()
                            ? PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8)
                            : new byte[] {(byte) random.nextInt()});
            out.write(contents, to, contents.length - to);
            contents = out.toByteArray();
        }
        return contents;
    }
}
