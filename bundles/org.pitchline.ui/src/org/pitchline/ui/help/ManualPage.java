package org.pitchline.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;

/** A page of the manual as plain text, with its styled ranges and its sections. */
record ManualPage(String text, List<StyledRange> ranges, List<Section> sections) {
    private static final String FOLDER = "/manual/";

    enum Style {
        TITLE,
        HEADING,
        STRONG,
        EMPHASIS,
        CODE,
        MUTED,
        LINK
    }

    /** @param link where it leads; empty unless it is a link */
    record StyledRange(int start, int end, Style style, String link) {}

    /** A heading or a table's row, which an address can name. */
    record Section(String anchor, boolean isHeading, int start, int end) {}

    static boolean exists(String name) {
        return name.endsWith(".md") && !name.contains("/") && ManualPage.class.getResource(FOLDER + name) != null;
    }

    static ManualPage read(String name) {
        try (InputStream in = ManualPage.class.getResourceAsStream(FOLDER + name)) {
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ManualPage parse(String markdown) {
        var formatter = new PageFormatter();
        Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(markdown)
                .accept(formatter);
        return formatter.page();
    }

    /** The heading with an anchor, or else the rows with it: a rule that both fails and warns has two. */
    List<Section> sectionsOf(String anchor) {
        List<Section> named = sections.stream()
                .filter(section -> !anchor.isEmpty() && section.anchor().equals(anchor))
                .toList();
        return named.stream()
                .filter(Section::isHeading)
                .findFirst()
                .map(List::of)
                .orElse(named);
    }

    Optional<String> linkAt(int offset) {
        return ranges.stream()
                .filter(each -> each.style() == Style.LINK && each.start() <= offset && offset < each.end())
                .map(StyledRange::link)
                .findFirst();
    }
}
