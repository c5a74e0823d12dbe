package org.pitchline.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.pitchline.ui.help.ManualPage.Style;

/** Formats Markdown for a narrow view: a table's row becomes a paragraph, and pictures are left out. */
final class PageFormatter extends AbstractVisitor {
    private final StringBuilder text = new StringBuilder();
    private final List<ManualPage.StyledRange> ranges = new ArrayList<>();
    private final List<ManualPage.Section> sections = new ArrayList<>();
    private List<String> columns = List.of();

    ManualPage page() {
        return new ManualPage(text.toString(), List.copyOf(ranges), List.copyOf(sections));
    }

    @Override
    public void visit(Heading heading) {
        int start = beginBlock();
        appendStyled(heading.getLevel() == 1 ? Style.TITLE : Style.HEADING, "", () -> visitChildren(heading));
        sections.add(new ManualPage.Section(anchor(text.substring(start)), true, start, text.length()));
    }

    @Override
    public void visit(Paragraph paragraph) {
        if (!(paragraph.getFirstChild() instanceof Image)) {
            if (!(paragraph.getParent() instanceof ListItem) || paragraph.getPrevious() != null) {
                beginBlock();
            }
            visitChildren(paragraph);
        }
    }

    @Override
    public void visit(ListItem item) {
        beginBlock();
        text.append("•  ");
        visitChildren(item);
    }

    @Override
    public void visit(FencedCodeBlock block) {
        listing(block.getLiteral());
    }

    @Override
    public void visit(IndentedCodeBlock block) {
        listing(block.getLiteral());
    }

    @Override
    public void visit(Text words) {
        text.append(words.getLiteral());
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        text.append(' ');
    }

    @Override
    public void visit(Code code) {
        appendStyled(Style.CODE, "", () -> text.append(code.getLiteral()));
    }

    @Override
    public void visit(Emphasis emphasis) {
        appendStyled(Style.EMPHASIS, "", () -> visitChildren(emphasis));
    }

    @Override
    public void visit(StrongEmphasis strong) {
        appendStyled(Style.STRONG, "", () -> visitChildren(strong));
    }

    @Override
    public void visit(Link link) {
        String target = link.getDestination();
        if (target.startsWith("#") || ManualPage.exists(target.split("#")[0])) {
            appendStyled(Style.LINK, target, () -> visitChildren(link));
        } else {
            visitChildren(link);
        }
    }

    @Override
    public void visit(CustomNode node) {
        if (node instanceof TableHead) {
            columns = cells(node.getFirstChild()).stream()
                    .map(PageFormatter::plain)
                    .toList();
        } else if (node instanceof TableRow) {
            row(cells(node));
        } else {
            visitChildren(node);
        }
    }

    private void row(List<TableCell> cells) {
        int start = beginBlock();
        appendStyled(Style.STRONG, "", () -> visitChildren(cells.get(0)));
        int titleEnd = text.length();
        for (int i = 1; i < cells.size(); i++) {
            if (cells.get(i).getFirstChild() != null) {
                String column = columns.get(i);
                text.append('\n');
                appendStyled(Style.MUTED, "", () -> text.append(column.isEmpty() ? "" : column + ":  "));
                visitChildren(cells.get(i));
            }
        }
        sections.add(new ManualPage.Section(anchor(text.substring(start, titleEnd)), false, start, text.length()));
    }

    private void listing(String lines) {
        beginBlock();
        appendStyled(Style.CODE, "", () -> text.append(lines.stripTrailing()));
    }

    private int beginBlock() {
        text.append(text.isEmpty() ? "" : "\n\n");
        return text.length();
    }

    private void appendStyled(Style style, String link, Runnable content) {
        int start = text.length();
        content.run();
        ranges.add(new ManualPage.StyledRange(start, text.length(), style, link));
    }

    private static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", "").replace(' ', '-');
    }

    private static List<TableCell> cells(Node row) {
        List<TableCell> cells = new ArrayList<>();
        for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
            cells.add((TableCell) cell);
        }
        return cells;
    }

    private static String plain(TableCell cell) {
        var formatter = new PageFormatter();
        formatter.visitChildren(cell);
        return formatter.text.toString();
    }
}
