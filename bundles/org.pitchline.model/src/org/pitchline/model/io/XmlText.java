package org.pitchline.model.io;

/** Users' text in XML and HTML. */
public final class XmlText {
    private static final int REPLACEMENT = 0xFFFD;

    private XmlText() {}

    /** Safe both between tags and in a quoted attribute. */
    public static String escape(String text) {
        var out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(storable(c));
            }
        });
        return out.toString();
    }

    /** The character, or a stand-in for one that XML cannot hold in any form. */
    static int storable(int c) {
        boolean control = c < ' ' && c != '\n' && c != '\t' && c != '\r';
        return control || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF ? REPLACEMENT : c;
    }
}
