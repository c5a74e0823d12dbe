package org.pitchline.model.io;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.pitchline.model.units.StoredValues;

/**
 * How a text file is encoded, as editors and spreadsheets really save them.
 *
 * @param doubt present if some of the text may be misread
 */
public record TextEncoding(Charset charset, Optional<Doubt> doubt) {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    /** Stands for bytes that do not decode. Unlike the usual replacement character, it never occurs in real text. */
    private static final char UNREADABLE = 0xFFFF;

    private static final char REPLACEMENT = 0xFFFD;
    /**
     * Characters that cause no doubt about the encoding. Their bytes mean the same in all Latin code pages of Windows,
     * and are no letters of a European word in those of DOS and the Mac.
     */
    private static final String UNMISTAKABLE = "äöüÄÖÜßé°µ·×";

    private static final int LONGEST_WORD = 30;

    /** The first place, by its line from 1, and a warning that names the encoding. */
    public record Doubt(int line, String message) {
        public String withLine() {
            return "Line " + line + ": " + message;
        }
    }

    /** Bytes that can be read more than once. */
    public interface Source {
        InputStream open() throws IOException;
    }

    /**
     * Unicode is recognised from the bytes, and is always read as such. The whole text is examined, since the first
     * letter that is not ASCII may be in the last line.
     *
     * @param stated what any other text is in
     */
    public static TextEncoding of(Source source, Optional<Charset> stated) throws IOException {
        Optional<Charset> wide;
        try (InputStream in = source.open()) {
            wide = wide(in.readNBytes(4));
        }
        if (wide.isPresent() || isUtf8(source)) {
            return new TextEncoding(wide.orElse(StandardCharsets.UTF_8), Optional.empty());
        }
        if (stated.isEmpty() && !isMostlyUtf8(source)) {
            Charset western = Charset.forName("windows-1252");
            return new TextEncoding(
                    western,
                    firstDoubt(
                            source,
                            western,
                            c -> c > 127 && UNMISTAKABLE.indexOf(c) < 0,
                            "The text is not UTF-8, so it is read as %s, which gives %s. If that is wrong, state the encoding (--encoding in a command)."));
        }
        Charset charset = stated.orElse(StandardCharsets.UTF_8);
        return new TextEncoding(
                charset,
                firstDoubt(
                        source,
                        charset,
                        c -> c == UNREADABLE,
                        "The text is read as %s, but a byte in %s does not fit that. Type that word again, or state the right encoding (--encoding in a command)."));
    }

    public static TextEncoding of(byte[] contents, Optional<Charset> stated) {
        try {
            return of(() -> new ByteArrayInputStream(contents), stated);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** By any of its names, or by the number of its code page; empty if it is not known. */
    public static Optional<Charset> named(String name) {
        String word = name.strip();
        return Stream.of(word, "windows-" + word, "cp" + word)
                .filter(each -> each.matches("[A-Za-z0-9][A-Za-z0-9_.:+-]*") && Charset.isSupported(each))
                .findFirst()
                .map(Charset::forName);
    }

    /** The text of the whole file, without its byte-order mark. */
    public String decode(byte[] contents) {
        return withoutMark(new String(contents, charset));
    }

    public static String withoutMark(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start);
    }

    /** UTF-16 or UTF-32, recognised by the byte-order mark or by the zero bytes of the first characters. */
    private static Optional<Charset> wide(byte[] start) {
        if (start.length < 4) {
            return Optional.empty();
        }
        int first = ByteBuffer.wrap(start).getInt();
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (first >>> 16 == 0xFFFE || start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (first >>> 16 == 0xFEFF || start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean isUtf8(Source source) throws IOException {
        try (Reader strict = new InputStreamReader(source.open(), StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Text in a code page seldom forms a UTF-8 letter by chance. */
    private static boolean isMostlyUtf8(Source source) throws IOException {
        long letters = 0;
        long strays = 0;
        try (Reader text = marking(source, StandardCharsets.UTF_8)) {
            for (int c = text.read(); c >= 0; c = text.read()) {
                if (c == BYTE_ORDER_MARK) {
                    return true;
                }
                strays += c == UNREADABLE ? 1 : 0;
                letters += c > 127 && c != UNREADABLE ? 1 : 0;
            }
        }
        return 2 * letters >= strays;
    }

    /** The message takes the encoding's name and the first word with a doubtful character. */
    private static Optional<Doubt> firstDoubt(Source source, Charset charset, IntPredicate doubtful, String message)
            throws IOException {
        var word = new StringBuilder();
        int line = 0;
        try (var text = new LineNumberReader(marking(source, charset))) {
            for (int c = text.read(); c >= 0; c = text.read()) {
                if (c < 128 && !Character.isLetterOrDigit(c) || word.length() == LONGEST_WORD) {
                    if (line > 0) {
                        break;
                    }
                    word.setLength(0);
                }
                if (c >= 128 || Character.isLetterOrDigit(c)) {
                    word.append(c == UNREADABLE ? REPLACEMENT : (char) c);
                    line = doubtful.test(c) ? text.getLineNumber() + 1 : line;
                }
            }
        }
        return line == 0
                ? Optional.empty()
                : Optional.of(new Doubt(line, message.formatted(charset.name(), StoredValues.quoted(word.toString()))));
    }

    private static Reader marking(Source source, Charset charset) throws IOException {
        return new BufferedReader(new InputStreamReader(
                source.open(),
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNREADABLE))));
    }
}
