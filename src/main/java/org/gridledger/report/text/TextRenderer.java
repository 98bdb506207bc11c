package org.gridledger.report.text;

import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.projections.Evidence;
import org.gridledger.text.Text;

/** Lays a document out as plain text of a given width. */
public final class TextRenderer {
    private static final int MAX_CITATIONS = 30;

    private final int width;
    private final StringBuilder out = new StringBuilder();

    private TextRenderer(int width) {
        this.width = width;
    }

    public static String render(Document document, int width) {
        TextRenderer text = new TextRenderer(width);
        text.underlined(document.title(), "=");
        for (Block block : document.blocks()) {
            if (!(block instanceof Block.Chart || block instanceof Block.Lanes)) {
                text.out.append(text.out.isEmpty() ? "" : "\n");
                text.block(block);
            }
        }
        return text.out.toString();
    }

    private void block(Block block) {
        if (block instanceof Block.Heading heading) {
            underlined(heading.text(), "-");
        } else if (block instanceof Block.Paragraph paragraph) {
            hanging("", Cell.citing(paragraph).text());
        } else if (block instanceof Block.Hint hint) {
            hanging("", hint.atTerminal());
        } else if (block instanceof Block.Details details) {
            int widest = details.details().stream()
                    .mapToInt(detail -> detail.label().length())
                    .max()
                    .orElse(0);
            details.details()
                    .forEach(detail -> hanging(
                            LineWrapper.padded(detail.label() + ":", widest + 3),
                            detail.value().text()));
        } else if (block instanceof Block.ItemList list) {
            list.items().forEach(item -> hanging("- ", item.text().text()));
        } else if (block instanceof Block.Bar bar) {
            TextBar.lines(bar, width).forEach(this::line);
        } else if (block instanceof Block.Citations citations) {
            citations(citations.evidence());
        } else if (block instanceof Table table) {
            table(table);
        }
    }

    private void citations(List<Evidence> evidence) {
        table(new Block.Citations(evidence.subList(0, Math.min(evidence.size(), MAX_CITATIONS))).table());
        if (evidence.size() > MAX_CITATIONS) {
            line("... and " + Text.count(evidence.size() - MAX_CITATIONS, "more event")
                    + "; --format json lists them all.");
        }
    }

    private void table(Table table) {
        if (!table.caption().isEmpty()) {
            hanging("", table.caption());
        }
        TextTable.lines(table, width).forEach(this::line);
    }

    private void underlined(String title, String rule) {
        if (!title.isEmpty()) {
            List<String> lines = LineWrapper.wrapped(title, width);
            lines.forEach(this::line);
            line(rule.repeat(lines.stream().mapToInt(String::length).max().orElse(0)));
        }
    }

    private void hanging(String lead, String text) {
        String indent = LineWrapper.printable(lead);
        for (String line : LineWrapper.wrapped(text, Math.max(20, width - lead.length()))) {
            line(indent + line);
            indent = " ".repeat(lead.length());
        }
    }

    private void line(String line) {
        out.append(line.stripTrailing()).append('\n');
    }
}
