package org.pitchline.model.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells how a text file is encoded, as editors and spreadsheets really save them. */
public final class TextEncoding {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextEncoding() {}

    /** The text of a whole file, without its byte-order mark. */
    public static String decode(byte[] contents) {
        return withoutMark(new String(
                contents, unicode(contents).orElseGet(() -> isUtf8(contents) ? StandardCharsets.UTF_8 : legacy())));
    }

    /** UTF-16 or UTF-32, told by the byte-order mark or by the zero bytes of the first characters. */
    public static Optional<Charset> unicode(byte[] start) {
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

    /** What text that is not valid UTF-8 is read as. */
    public static Charset legacy() {
        return Charset.forName("windows-1252");
    }

    public static String withoutMark(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start);
    }

    static boolean isUtf8(byte[] contents) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(contents), CharBuffer.allocate(contents.length), true)
                .isError();
    }
}
