package org.gridledger.web.pages;

import gg.jte.Content;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Link;
import org.gridledger.document.Table;
import org.gridledger.projections.Evidence;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.files.HtmlFile;
import org.gridledger.report.markup.EventLinks;
import org.gridledger.report.markup.HtmlRenderer;
import org.gridledger.report.markup.MarkupEscaper;
import org.gridledger.report.markup.SvgRenderer;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The only source of unescaped markup in templates. All of it comes from the report's renderers, which escape users' text. */
public final class TrustedHtml {
    private final @Nullable Long pin;
    private final HtmlRenderer renderer;

    /** Links to events keep the ledger position that the page is pinned to, if it is. */
    public TrustedHtml(@Nullable Long pin) {
        this(pin, PageUrl.of());
    }

    /** A link to the question that the page itself answers keeps the rest of what was asked. */
    public TrustedHtml(@Nullable Long pin, PageUrl page) {
        this.pin = pin;
        this.renderer = new HtmlRenderer(new EventLinks() {
            @Override
            public String to(long position) {
                return event(position);
            }

            @Override
            public String to(Link link) {
                PageUrl target = pageOf(link);
                Map<String, String> fields =
                        new TreeMap<>(target.path().equals(page.path()) ? page.parameters() : Map.of());
                fields.putAll(target.parameters());
                return new PageUrl(target.path(), fields).with("position", pin).href();
            }
        });
    }

    /** An incident and an episode have pages of their own. */
    private static PageUrl pageOf(Link link) {
        return Set.of("incident", "episode").contains(link.verb())
                ? PageUrl.of(link.verb() + "s", link.fields().getOrDefault(link.verb(), ""))
                : new PageUrl(PageUrl.of("ask", link.verb()).path(), link.fields());
    }

    public String event(long position) {
        return PageUrl.event(position, pin).href();
    }

    public Content body(Document document, int headingLevel) {
        return body(document, headingLevel, 0, null);
    }

    /**
     * A document's blocks, with each table cut to a number of rows.
     *
     * @param rest where all the rows are; null to show them here
     */
    public Content body(Document document, int headingLevel, int maxRows, @Nullable String rest) {
        return markup(document.blocks().stream()
                .map(block -> {
                    Table table = Table.in(block).orElse(null);
                    return rest == null || table == null || table.rows().size() <= maxRows
                            ? renderer.block(block, headingLevel)
                            : renderer.table(table.first(maxRows)) + "<p>Only the first " + Text.count(maxRows, "row")
                                    + " of " + Cell.of(table.rows().size()).text() + " are shown here. <a href=\""
                                    + MarkupEscaper.escape(rest) + "\">Get them all.</a></p>\n";
                })
                .collect(Collectors.joining()));
    }

    /** A whole report, as its HTML file has it. */
    public static Content report(Document document) {
        return markup(HtmlFile.preview(document));
    }

    public Content cited(List<Evidence> evidence) {
        return markup(renderer.cell(Cell.of(evidence)));
    }

    public Content drawing(Drawing drawing) {
        return markup(SvgRenderer.render(drawing, this::event));
    }

    private static Content markup(String html) {
        return output -> output.writeContent(html);
    }
}
