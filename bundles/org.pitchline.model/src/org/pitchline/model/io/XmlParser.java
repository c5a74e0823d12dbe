package org.pitchline.model.io;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML into elements, within limits, and without ever following a reference out of the file. */
final class XmlParser {
    private static final int MOST_DEPTH = 16;
    private static final int MOST_ELEMENTS = 50_000;
    private static final Pattern DECLARATION = Pattern.compile("^\\s*<\\?xml\\s[^>]{0,200}\\?>");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]{0,40})");
    private static final Pattern CONFLICT = Pattern.compile("^(<{7}|>{7})(?: |$)", Pattern.MULTILINE);
    private static final ThreadLocal<XMLInputFactory> FACTORY = ThreadLocal.withInitial(XmlParser::factory);

    private final String file;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private final List<String> comments = new ArrayList<>();
    private XmlElement root;
    private int count;

    private XmlParser(String file) {
        this.file = file;
    }

    static XmlElement parse(String text, String file) throws FileFormatException {
        if (text.isBlank()) {
            throw new FileFormatException(file, 1, "The file is empty.");
        }
        refuseDoctype(text, file);
        // The declaration is replaced by blanks. So it may follow an empty line, and the lines keep their numbers.
        Matcher declaration = DECLARATION.matcher(text);
        String body = declaration.find()
                ? "\n".repeat(lineAt(text, declaration.end()) - 1) + text.substring(declaration.end())
                : text;
        try {
            return new XmlParser(file).read(FACTORY.get().createXMLStreamReader(new StringReader(body)));
        } catch (XMLStreamException e) {
            Matcher conflict = CONFLICT.matcher(text);
            if (conflict.find()) {
                throw new FileFormatException(
                        file,
                        lineAt(text, conflict.start()),
                        "A merge conflict is marked here. Keep one version, and remove the markers.");
            }
            String cause = e.getMessage().replaceFirst("(?s)^.*?Message: ", "").replaceAll("\\s+", " ");
            throw new FileFormatException(
                    file,
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "This is not well-formed XML. " + cause);
        }
    }

    private XmlElement read(XMLStreamReader reader) throws XMLStreamException, FileFormatException {
        while (reader.hasNext()) {
            int event = reader.next();
            int line = reader.getLocation().getLineNumber();
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> start(reader, line);
                case XMLStreamConstants.END_ELEMENT -> moveComments(open.pop().commentsAtEnd());
                case XMLStreamConstants.COMMENT -> comments.add("<!--" + reader.getText() + "-->");
                case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                    comments.add("<?" + reader.getPITarget() + " " + reader.getPIData() + "?>");
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    open.peek().text().append(reader.getText());
                case XMLStreamConstants.ENTITY_REFERENCE ->
                    throw new FileFormatException(
                            file, line, "The entity &" + reader.getLocalName() + "; is not known.");
                default -> {
                    // White space outside the root, and the document's end, hold nothing.
                }
            }
            if (comments.size() > MOST_ELEMENTS) {
                throw new FileFormatException(
                        file, line, "The file has more than " + MOST_ELEMENTS + " comments in a row.");
            }
        }
        moveComments(root.commentsAtEnd());
        return root;
    }

    /** A DOCTYPE is refused before the parser sees it, so that nothing in it is ever read. */
    private static void refuseDoctype(String text, String file) throws FileFormatException {
        int at = text.indexOf('<');
        while (at >= 0 && (text.startsWith("<?", at) || text.startsWith("<!--", at))) {
            int end = text.startsWith("<?", at) ? text.indexOf("?>", at + 2) : text.indexOf("-->", at + 4);
            at = end < 0 ? -1 : text.indexOf('<', end);
        }
        if (text.startsWith("<!DOCTYPE", at)) {
            throw new FileFormatException(file, lineAt(text, at), "A DOCTYPE is not allowed. Remove it.");
        }
    }

    private void start(XMLStreamReader reader, int line) throws FileFormatException {
        count++;
        if (open.size() >= MOST_DEPTH || count > MOST_ELEMENTS) {
            throw new FileFormatException(
                    file,
                    line,
                    count > MOST_ELEMENTS
                            ? "The file has more than " + MOST_ELEMENTS + " elements."
                            : "Elements are nested more than " + MOST_DEPTH + " deep.");
        }
        var element = new XmlElement(reader.getLocalName(), line);
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String prefix = reader.getAttributePrefix(i);
            element.attributes()
                    .put(
                            (prefix == null || prefix.isEmpty() ? "" : prefix + ":") + reader.getAttributeLocalName(i),
                            reader.getAttributeValue(i));
        }
        moveComments(element.commentsBefore());
        if (root == null) {
            root = element;
        } else {
            open.peek().children().add(element);
        }
        open.push(element);
    }

    private void moveComments(List<String> to) {
        to.addAll(comments);
        comments.clear();
    }

    /**
     * The code page that a file declares. A declaration of Unicode is ignored, as editors leave it unchanged when they
     * save in a code page.
     */
    static Optional<Charset> declaredEncoding(byte[] contents) {
        Matcher declaration = DECLARATION.matcher(
                new String(contents, 0, Math.min(220, contents.length), StandardCharsets.ISO_8859_1));
        Matcher declared = ENCODING.matcher(declaration.find() ? declaration.group() : "");
        return TextEncoding.named(declared.find() ? declared.group(1) : "")
                .filter(charset -> !charset.name().matches("UTF.*|US-ASCII"))
                .map(charset ->
                        charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset);
    }

    private static int lineAt(String text, int offset) {
        return (int) (text.substring(0, offset) + ".").lines().count();
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        return factory;
    }
}
