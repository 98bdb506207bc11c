package org.gridledger.report.markup;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.document.TextRun;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.drawing.Figure;
import org.gridledger.report.drawing.TimeAxis;

/** A document as a fragment of HTML that is also well-formed XML. */
public final class HtmlRenderer {

    /** A cell no longer than this, such as a time, reads best on one line. */
    public static final int BRIEF_CHARS = 24;

    private final EventLinks links;

    public HtmlRenderer(EventLinks links) {
        this.links = links;
    }

    /** A heading's level is counted from the one given. A chart or bar gets an axis that fits its own data. */
    public String block(Block block, int level) {
        if (block instanceof Block.Heading heading) {
            int capped = Math.min(level + heading.level() - 1, 6);
            return "<h" + capped + ">" + text(heading.text()) + "</h" + capped + ">\n";
        }
        if (block instanceof Block.Paragraph paragraph) {
            String cited = paragraph.evidence().isEmpty()
                    ? ""
                    : " <span class=\"evidence\">[" + cell(Cell.of(paragraph.evidence())) + "]</span>";
            return "<p>" + text(paragraph.text()) + cited + "</p>\n";
        }
        if (block instanceof Block.Prose prose) {
            String text = cell(prose.text());
            return switch (prose.role()) {
                case BODY -> "<p>" + text + "</p>\n";
                case QUOTATION -> "<blockquote><p>" + text + "</p></blockquote>\n";
                case CODE -> "<pre>" + text + "</pre>\n";
                case SMALL_PRINT -> "<p class=\"small-print\">" + text + "</p>\n";
            };
        }
        if (block instanceof Block.Hint hint && hint.onPage() != null) {
            return "<p>" + cell(hint.onPage()) + "</p>\n";
        }
        if (block instanceof Block.ItemList list) {
            return list(list.items()) + "\n";
        }
        if (block instanceof Block.Details details) {
            return details.details().stream()
                    .map(detail -> "<dt>" + text(detail.label()) + "</dt><dd>" + cell(detail.value()) + "</dd>")
                    .collect(Collectors.joining("", "<dl>", "</dl>\n"));
        }
        return Figure.of(block, TimeAxis.PAGE_WIDTH)
                .map(drawn -> figure(drawn.caption(), drawn.drawing()))
                .or(() -> Table.in(block).map(this::table))
                .orElse("");
    }

    /** Items that start at one depth, with the lists inside them. */
    private String list(List<Block.Item> items) {
        StringBuilder html = new StringBuilder();
        String open = "";
        for (int first = 0, end = 1; first < items.size(); first = end++) {
            Block.Item item = items.get(first);
            while (end < items.size() && items.get(end).depth() > item.depth()) {
                end++;
            }
            String element = item.number() == null ? "ul" : "ol";
            if (!element.equals(open)) {
                html.append(open.isEmpty() ? "" : "</" + open + ">")
                        .append(item.number() == null ? "<ul>" : "<ol start=\"" + item.number() + "\">");
                open = element;
            }
            html.append("<li>")
                    .append(cell(item.text()))
                    .append(list(items.subList(first + 1, end)))
                    .append("</li>");
        }
        return open.isEmpty() ? "" : html + "</" + open + ">";
    }

    public String figure(String caption, Drawing drawing) {
        return "<figure><figcaption>" + text(caption) + "</figcaption>" + scrolling(SvgRenderer.render(drawing, links))
                + "</figure>\n";
    }

    public String table(Table table) {
        return scrolling(bareTable(table, List.of(), row -> "")) + "\n";
    }

    /**
     * The table element alone.
     *
     * @param shares each column's width in thousandths, or none to leave that to the reader's browser
     * @param rowAttributes markup for inside a row's start tag
     */
    public String bareTable(Table table, List<Integer> shares, Function<List<Cell>, String> rowAttributes) {
        StringBuilder html = new StringBuilder("<table>");
        if (!table.caption().isEmpty()) {
            html.append("<caption>").append(text(table.caption())).append("</caption>");
        }
        shares.forEach(
                share -> html.append("<col style=\"width:").append(share / 10.0).append("%\"/>"));
        List<Boolean> numeric = IntStream.range(0, table.columns().size())
                .mapToObj(table::isNumeric)
                .toList();
        html.append("<thead><tr>");
        for (int column = 0; column < numeric.size(); column++) {
            html.append(numeric.get(column) ? "<th scope=\"col\" class=\"number\">" : "<th scope=\"col\">")
                    .append(text(table.columns().get(column)))
                    .append("</th>");
        }
        html.append("</tr></thead><tbody>\n");
        for (List<Cell> row : table.rows()) {
            html.append("<tr").append(rowAttributes.apply(row)).append('>');
            for (int column = 0; column < numeric.size(); column++) {
                Cell cell = row.get(column);
                String plain = cell.text().length() <= BRIEF_CHARS ? "<td class=\"brief\">" : "<td>";
                html.append(numeric.get(column) ? "<td class=\"number\">" : plain)
                        .append(cell(cell))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        return html + "</tbody></table>";
    }

    /** A cell's text, with a link on each position that it cites. */
    public String cell(Cell cell) {
        String more = cell.link() == null ? null : links.to(cell.link());
        if (more != null) {
            return "<a href=\"" + MarkupEscaper.escape(more) + "\">" + text(cell.text()) + "</a>";
        }
        if (!cell.runs().isEmpty()) {
            return cell.runs().stream()
                    .map(run -> run(run, cell.runs().size() == 1))
                    .collect(Collectors.joining());
        }
        return TextSpan.of(cell).stream()
                .map(span -> {
                    String address = span.position() == null ? null : links.to(span.position());
                    return address == null
                            ? text(span.text())
                            : "<a href=\"" + MarkupEscaper.escape(address) + "\">" + span.text() + "</a>";
                })
                .collect(Collectors.joining());
    }

    /** A note's number is raised, unless it has a cell to itself. */
    private static String run(TextRun run, boolean alone) {
        if (run.is(TextRun.Style.NOTE)) {
            String link = "<a href=\"#" + noteAnchor(run.text()) + "\" title=\"Note " + run.text() + "\">" + run.text()
                    + "</a>";
            return alone ? link : "<sup>" + link + "</sup>";
        }
        String html = text(run.plainText());
        html = run.is(TextRun.Style.CODE) ? "<code>" + html + "</code>" : html;
        html = run.is(TextRun.Style.ITALIC) ? "<em>" + html + "</em>" : html;
        return run.is(TextRun.Style.BOLD) ? "<strong>" + html + "</strong>" : html;
    }

    public static String noteAnchor(String number) {
        return "note_" + number;
    }

    /** Wraps wide content in a region that scrolls sideways and can take keyboard focus. */
    public static String scrolling(String html) {
        return "<div class=\"scroll\" tabindex=\"0\">" + html + "</div>";
    }

    private static String text(String text) {
        return MarkupEscaper.NEGATIVE
                .matcher(MarkupEscaper.escape(text))
                .replaceAll("<span class=\"brief\">$0</span>")
                .replace("\n", "<br/>");
    }
}
