package org.gridledger.report.narrative;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.gridledger.binding.RecordBinder;
import org.gridledger.document.Block;
import org.gridledger.document.Block.Prose.Role;
import org.gridledger.document.Cell;
import org.gridledger.document.Citation;
import org.gridledger.document.Table;
import org.gridledger.document.TextRun;
import org.gridledger.document.TextRun.Style;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.report.narrative.Placeholders.Placeholder;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Turns a narrative's Markdown into blocks. HTML and links become plain text, as does any picture that is not an attachment, so a narrative can reach no file or address. */
final class NarrativeReader {
    private static final int MAX_PLACEHOLDERS = 3000;
    private static final int MAX_FILLED_CHARS = 500_000;
    private static final int MAX_NESTING = 20;
    private static final int MAX_COLUMNS = 20;
    private static final int MAX_CELLS = 20_000;
    private static final String TABLE_CAPTION = "Table: ";

    /** Blocks of HTML and indented code are off, so an indented or bracketed line is an ordinary paragraph. */
    private static final Parser MARKDOWN = Parser.builder()
            .enabledBlockTypes(new LinkedHashSet<>(List.of(
                    BlockQuote.class, Heading.class, FencedCodeBlock.class, ThematicBreak.class, ListBlock.class)))
            .extensions(List.of(TablesExtension.builder().maxCells(MAX_CELLS).build(), FootnotesExtension.create()))
            .maxOpenBlockParsers(MAX_NESTING)
            .maxInlineNesting(MAX_NESTING)
            .build();

    private final Placeholders placeholders;
    private final NarrativeMessages messages;
    private final LedgerFigures figures;
    private final NarrativeSections sections;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block.Item> items = new ArrayList<>();
    private final Set<String> placed = new HashSet<>();
    private final Set<Long> cited = new HashSet<>();
    private final AttachedPictures pictures;
    private final Footnotes footnotes;
    private InlineText inline = new InlineText();
    private int headingLevel;
    private int topLevel = 1;
    private long filledChars;

    NarrativeReader(
            String text,
            NarrativeMessages messages,
            LedgerFigures figures,
            AttachedPictures pictures,
            NarrativeSections sections) {
        try {
            RecordBinder.asStored(text, IncidentEvent.NarrativeRecorded.MAX_CHARS);
        } catch (BadInput tooLong) {
            throw messages.refusal(tooLong.getMessage());
        }
        this.placeholders =
                new Placeholders(text.replace("\r\n", "\n").replace('\r', '\n').replaceFirst("^\uFEFF", ""));
        messages.require(
                placeholders.count() <= MAX_PLACEHOLDERS,
                "a narrative can have " + Cell.of(MAX_PLACEHOLDERS).text()
                        + " figures, citations and comments, and this has more.");
        this.messages = messages;
        this.figures = figures;
        this.pictures = pictures;
        this.footnotes = new Footnotes(messages);
        this.sections = sections;
    }

    FilledNarrative read() {
        Node document = parsed();
        footnotes.takeFrom(document);
        List<Node> nodes = new ArrayList<>(children(document));
        nodes.removeIf(this::isOnlyComments);
        String title = null;
        if (!nodes.isEmpty()
                && nodes.get(0) instanceof Heading first
                && first.getLevel() == 1
                && levels(nodes).filter(level -> level == 1).count() == 1) {
            title = bare(textOf(nodes.remove(0)));
        }
        topLevel = levels(nodes).min().orElse(1);
        for (Node node : nodes) {
            block(node, Role.BODY, -1);
            endList();
        }
        footnotes.warnOfUnused();
        return new FilledNarrative(
                title == null || title.isBlank() ? null : title,
                List.copyOf(blocks),
                placed,
                cited,
                messages.mistakes(),
                messages.warnings());
    }

    private Node parsed() {
        try {
            return MARKDOWN.parse(placeholders.marked());
        } catch (IllegalArgumentException tooManyCells) {
            throw messages.refusal(
                    "a narrative's tables can have " + Cell.of(MAX_CELLS).text() + " cells, and these have more.");
        }
    }

    private boolean isOnlyComments(Node node) {
        return node instanceof Paragraph
                && children(node).stream()
                        .allMatch(child -> child instanceof SoftLineBreak
                                || (child instanceof org.commonmark.node.Text text
                                        && placeholders.isOnlyComments(text.getLiteral())));
    }

    private static IntStream levels(List<Node> nodes) {
        return nodes.stream().filter(Heading.class::isInstance).mapToInt(node -> ((Heading) node).getLevel());
    }

    /** The depth is that of the list that it is in, or -1. */
    private void block(Node node, Role role, int depth) {
        if (node instanceof Heading heading) {
            String text = bare(textOf(heading)).replace('\n', ' ');
            if (!text.isBlank()) {
                // A level is never skipped, since a screen reader moves through a document by them.
                headingLevel = Math.max(1, Math.min(headingLevel + 1, heading.getLevel() - topLevel + 1));
                add(new Block.Heading(text, headingLevel));
            }
        } else if (node instanceof Paragraph) {
            for (Node part : children(node)) {
                if (!(part instanceof Image image && show(image, role))) {
                    inline(part, Set.of(), section -> {
                        paragraph(inline.take(), role);
                        place(section);
                    });
                }
            }
            paragraph(inline.take(), role);
        } else if (node instanceof FencedCodeBlock code) {
            paragraph(
                    Cell.styled(List.of(TextRun.styled(
                            placeholders.restored(code.getLiteral()).stripTrailing(), Set.of(Style.CODE)))),
                    Role.CODE);
        } else if (node instanceof ListBlock list) {
            list(list, role, depth + 1);
        } else if (node instanceof TableBlock) {
            table(node);
        } else {
            children(node).forEach(child -> block(child, Role.QUOTATION, depth));
        }
    }

    /** Shows an attached picture, between the words before and after it. Says whether there is such an attachment. */
    private boolean show(Image image, Role role) {
        String reference = placeholders.restored(image.getDestination());
        EventView entry = pictures.find(reference).orElse(null);
        if (entry == null) {
            return false;
        }
        paragraph(inline.take(), role);
        Cell caption = textOf(image);
        try {
            add(pictures.read(entry, caption.text()));
        } catch (BadInput refused) {
            messages.mistake("the picture " + Text.quoted(reference) + ": " + refused.getMessage());
            return true;
        }
        cited.add(entry.position());
        add(new Block.Prose(
                Cell.styled(Stream.concat(
                                Stream.of(
                                        TextRun.plain(Text.sentence("Source: " + entry.source())),
                                        TextRun.citing(List.of(Citation.whole(entry.position())), "")),
                                caption.runs().stream().filter(run -> run.is(Style.CITATION)))
                        .toList()),
                Role.SMALL_PRINT));
        return true;
    }

    /** The text of a heading or a caption, which has no place for a note's number. */
    private String bare(Cell cell) {
        if (cell.runs().stream().anyMatch(footnotes::isFootnote)) {
            messages.warning("the footnote in " + Text.quoted(cell.text())
                    + " is left out, since a heading or a caption cannot have one. Move it into the text.");
        }
        return cell.text();
    }

    /** A footnote's words and the evidence of its figures become one numbered note. */
    private TextRun footnote(Node definition) {
        InlineText around = inline;
        inline = new InlineText();
        for (Node part : children(definition)) {
            inline(part, Set.of(), section -> messages.mistake(section, "a section cannot go in a footnote."));
            inline.text(" ", Set.of());
        }
        Cell text = inline.take();
        inline = around;
        return TextRun.citing(
                Citation.merged(text.runs().stream().flatMap(run -> run.cited().stream())),
                Stream.concat(
                                Stream.of(text.text()),
                                text.runs().stream()
                                        .filter(run -> run.is(Style.CITATION))
                                        .map(TextRun::text))
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(" ")));
    }

    private void paragraph(Cell text, Role role) {
        if (!text.text().isBlank() || text.runs().stream().anyMatch(run -> run.is(Style.CITATION))) {
            add(new Block.Prose(text, role));
        }
    }

    private void list(ListBlock list, Role role, int depth) {
        Integer first = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : null;
        int index = 0;
        for (Node item : children(list)) {
            List<Node> parts = new ArrayList<>(children(item));
            List<Placeholder> following = new ArrayList<>();
            for (boolean opening = true; !parts.isEmpty() && parts.get(0) instanceof Paragraph; opening = false) {
                inline.text(opening ? "" : "\n", Set.of());
                inlines(parts.remove(0), Set.of(), following::add);
            }
            int deepest = items.isEmpty()
                    ? 0
                    : Math.min(Block.Item.MAX_DEPTH, items.get(items.size() - 1).depth() + 1);
            items.add(new Block.Item(Math.min(depth, deepest), first == null ? null : first + index++, inline.take()));
            following.forEach(this::place);
            parts.forEach(part -> block(part, role, depth));
        }
    }

    /** A paragraph just above it that starts with "Table: " is its caption. */
    private void table(Node table) {
        List<List<Cell>> rows = children(table).stream()
                .flatMap(part -> children(part).stream())
                .map(row -> citedOnce(children(row).stream().map(this::textOf).toList()))
                .toList();
        messages.require(
                rows.get(0).size() <= MAX_COLUMNS,
                "a table can have " + MAX_COLUMNS + " columns, and one has "
                        + rows.get(0).size() + ".");
        String caption = "";
        if (items.isEmpty()
                && !blocks.isEmpty()
                && blocks.get(blocks.size() - 1) instanceof Block.Prose above
                && above.text().text().startsWith(TABLE_CAPTION)) {
            caption = bare(above.text()).substring(TABLE_CAPTION.length());
            blocks.remove(blocks.size() - 1);
        }
        add(new Table(caption, rows.get(0).stream().map(this::bare).toList(), rows.subList(1, rows.size())));
    }

    /** A note's number beside a bare figure would look like part of it, so a row's citations go in its first cell of words. */
    private static List<Cell> citedOnce(List<Cell> row) {
        int chosen = IntStream.range(0, row.size())
                .filter(column -> row.get(column)
                                .text()
                                .chars()
                                .filter(Character::isLetter)
                                .count()
                        > 5)
                .findFirst()
                .orElse(0);
        List<TextRun> citations = row.stream()
                .flatMap(cell -> cell.runs().stream())
                .filter(run -> run.is(Style.CITATION))
                .toList();
        return IntStream.range(0, row.size())
                .mapToObj(column -> Cell.styled(Stream.concat(
                                row.get(column).runs().stream().filter(run -> !run.is(Style.CITATION)),
                                column == chosen ? citations.stream() : Stream.empty())
                        .toList()))
                .toList();
    }

    private Cell textOf(Node node) {
        inlines(node, Set.of(), section -> messages.mistake(section, "a section goes on a line of its own."));
        return inline.take();
    }

    private void inlines(Node parent, Set<Style> styles, Consumer<Placeholder> section) {
        children(parent).forEach(node -> inline(node, styles, section));
    }

    private void inline(Node node, Set<Style> styles, Consumer<Placeholder> section) {
        if (node instanceof FootnoteReference reference) {
            TextRun note = footnotes.noteFor(reference, this::footnote);
            grow(note.text().length());
            inline.citation(new LedgerFigures.Value("", note.cited(), note.text(), ""));
        } else if (node instanceof FencedCodeBlock code) {
            inline.text(placeholders.restored(code.getLiteral()), styles);
        } else if (node instanceof org.commonmark.node.Text text) {
            footnotes.warnOfUndefined(text.getLiteral());
            words(text.getLiteral(), styles, section);
        } else if (node instanceof HtmlInline html) {
            words(html.getLiteral(), styles, section);
        } else if (node instanceof Code code) {
            inline.text(placeholders.restored(code.getLiteral()), with(styles, Style.CODE));
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            inline.text(node instanceof SoftLineBreak ? " " : "\n", styles);
        } else {
            inlines(
                    node,
                    node instanceof StrongEmphasis
                            ? with(styles, Style.BOLD)
                            : node instanceof Emphasis ? with(styles, Style.ITALIC) : styles,
                    section);
            address(node).ifPresent(address -> words(" (" + address + ")", styles, section));
        }
    }

    /** Where a link or a picture points, unless its text already says so. */
    private Optional<String> address(Node node) {
        if (node instanceof Image image) {
            messages.warning(
                    "the picture " + Text.quoted(placeholders.restored(image.getDestination()))
                            + " is not read: only its description and address are printed. To show it, attach it, and give its id here, outside any list, table or heading.");
            return Optional.of(image.getDestination());
        }
        return node instanceof Link link
                        && !(link.getFirstChild() instanceof org.commonmark.node.Text text
                                && text.getLiteral()
                                        .equals(link.getDestination().replaceFirst("^mailto:", "")))
                ? Optional.of(link.getDestination())
                : Optional.empty();
    }

    private void words(String marked, Set<Style> styles, Consumer<Placeholder> section) {
        grow(marked.length());
        placeholders.split(marked, text -> inline.text(text, styles), placeholder -> {
            switch (placeholder.kind()) {
                case FIGURE -> {
                    LedgerFigures.Value value = lookUp(placeholder, () -> figures.figure(placeholder.content()));
                    value.evidence().forEach(each -> cited.add(each.position()));
                    if (value.text().isEmpty()) {
                        inline.citation(value);
                    } else {
                        inline.figure(value, styles);
                    }
                }
                case CITATION -> {
                    for (String reference : placeholder.content().split("\\s*[,;]\\s*#", -1)) {
                        LedgerFigures.Value value = lookUp(placeholder, () -> figures.citation(reference));
                        value.evidence().forEach(each -> cited.add(each.position()));
                        inline.citation(value);
                    }
                }
                case SECTION -> section.accept(placeholder);
                case UNCLOSED ->
                    messages.mistake(
                            placeholder, "nothing closes these braces on their line. For plain braces, write \\{{.");
                case COMMENT -> {}
            }
        });
    }

    private LedgerFigures.Value lookUp(Placeholder placeholder, Supplier<LedgerFigures.Value> lookUp) {
        LedgerFigures.Value value;
        try {
            value = lookUp.get();
        } catch (BadInput refused) {
            messages.mistake(placeholder, String.join(" ", refused.problems()));
            return placeholder.kind() == Placeholders.Kind.FIGURE
                    ? LedgerFigures.Value.unknown("")
                    : LedgerFigures.Value.NO_ENTRY;
        }
        if (!value.warning().isEmpty()) {
            messages.warning(placeholder, value.warning());
        }
        grow(value.text().length());
        return value;
    }

    private void place(Placeholder section) {
        String name = section.content();
        if (!section.alone()) {
            messages.mistake(section, "a section goes on a line of its own.");
        } else if (!sections.names().contains(name)) {
            messages.mistake(
                    section,
                    "there is no section " + Text.quoted(name) + "." + Text.suggestion(name, sections.names()));
        } else if (!placed.add(name)) {
            messages.mistake(section, "this section is already placed. Keep one.");
        } else {
            sections.blocks()
                    .apply(name)
                    .forEach(block -> add(
                            block instanceof Block.Heading heading
                                    ? new Block.Heading(heading.text(), heading.level() + headingLevel)
                                    : block));
        }
    }

    private void add(Block block) {
        endList();
        blocks.add(block);
    }

    private void endList() {
        if (!items.isEmpty()) {
            blocks.add(new Block.ItemList(List.copyOf(items)));
            items.clear();
        }
    }

    /** A long value or address can be used many times, so the result is limited as well as the source. */
    private void grow(int chars) {
        filledChars += chars;
        messages.require(
                filledChars <= MAX_FILLED_CHARS,
                "with its figures filled in, the narrative has more than " + Text.count(MAX_FILLED_CHARS, "character")
                        + ".");
    }

    private static Set<Style> with(Set<Style> styles, Style another) {
        return Stream.concat(styles.stream(), Stream.of(another)).collect(Collectors.toUnmodifiableSet());
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
