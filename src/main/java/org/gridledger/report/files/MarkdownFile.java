package org.gridledger.report.files;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.document.TextRun;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.markup.MarkupEscaper;

/** CommonMark with pipe tables. Its figures are embedded at the end, so that it is one file and its source stays readable. */
final class MarkdownFile implements DocumentWriter {
    /** What would start markup, a link or a formula. An underscore inside a word cannot. */
    private static final Pattern ACTIVE = Pattern.compile(
            "[\\\\`*\\[\\]<>|&~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|#(?!\\d)|:(?=//)|(?<=(?i:www))\\.");
    /** What would start a list or a rule at the start of a line. */
    private static final Pattern OPENING = Pattern.compile("^(\\d+(?=[.)])|(?=[-+]))");

    private final StringBuilder out = new StringBuilder();
    private final StringBuilder images = new StringBuilder();
    private int figures;

    private MarkdownFile() {}

    static String of(Document document) {
        MarkdownFile file = new MarkdownFile();
        new DocumentWalker(document).walk(file, DocumentWalker.PAPER_WIDTH);
        return (file.out.toString() + file.images).stripTrailing() + "\n";
    }

    @Override
    public void title(String text) {
        block("# " + inline(text));
    }

    /** Writes no table of contents, since viewers name their anchors differently and most show their own outline. */
    @Override
    public void contents(List<Entry> sections) {}

    @Override
    public void heading(Entry heading) {
        block("#".repeat(heading.level() + 1) + " " + inline(heading.text()));
    }

    @Override
    public void paragraph(Cell text, Block.Prose.Role role) {
        block(
                switch (role) {
                    case BODY, SMALL_PRINT -> line(text);
                    case QUOTATION -> "> " + line(text);
                    case CODE -> fenced(MarkupEscaper.printable(text.text()));
                });
    }

    /** The fence is longer than any run of backticks inside it. */
    private static String fenced(String code) {
        String fence = "`"
                .repeat(3
                        + Pattern.compile("`+")
                                .matcher(code)
                                .results()
                                .mapToInt(run -> run.group().length())
                                .max()
                                .orElse(0));
        return fence + "\n" + code + "\n" + fence;
    }

    @Override
    public void details(Block.Details details) {
        block(details.details().stream()
                .map(detail -> "- **" + inline(detail.label()) + ":** " + styled(detail.value()))
                .collect(Collectors.joining("\n")));
    }

    @Override
    public void list(Block.ItemList list) {
        List<String> lines = new ArrayList<>();
        int[] indents = new int[Block.Item.MAX_DEPTH + 2];
        for (Block.Item item : list.items()) {
            String lead = " ".repeat(indents[item.depth()]) + (item.number() == null ? "- " : item.number() + ". ");
            indents[item.depth() + 1] = lead.length();
            lines.add(lead + line(item.text()));
        }
        block(String.join("\n", lines));
    }

    @Override
    public void table(Caption caption, Table table, RowAnchors anchors) {
        caption(caption);
        row(table.columns().stream().map(MarkdownFile::inline));
        row(IntStream.range(0, table.columns().size()).mapToObj(column -> table.isNumeric(column) ? "--:" : "---"));
        table.rows().forEach(row -> row(row.stream().map(MarkdownFile::styled)));
        out.append('\n');
    }

    @Override
    public void figure(Caption caption, Drawing drawing) {
        image(
                caption,
                drawing.description(),
                "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(FileType.utf8(SvgFile.of(drawing))));
    }

    @Override
    public void picture(Caption caption, Block.Picture picture) {
        image(caption, picture.caption(), picture.dataUri());
    }

    private void image(Caption caption, String description, String dataUri) {
        caption(caption);
        String label = "[figure-" + ++figures + "]";
        block("![" + inline(description.replace('\n', ' ')) + "]" + label);
        images.append(label).append(": ").append(dataUri).append('\n');
    }

    private void caption(Caption caption) {
        if (!caption.text().isEmpty()) {
            block("**" + inline(caption.plain()) + "**");
        }
    }

    private void row(Stream<String> cells) {
        out.append(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private void block(String text) {
        out.append(text).append("\n\n");
    }

    private static String line(Cell text) {
        return OPENING.matcher(styled(text)).replaceFirst("$1\\\\");
    }

    /** Emphasis marks go inside any spaces at a run's ends, where alone they count. */
    private static String styled(Cell cell) {
        if (cell.runs().isEmpty()) {
            return inline(cell.text());
        }
        StringBuilder text = new StringBuilder();
        for (TextRun run : cell.runs()) {
            String words = run.plainText();
            String mark = (run.is(TextRun.Style.BOLD) ? "**" : "") + (run.is(TextRun.Style.ITALIC) ? "*" : "");
            text.append(
                    mark.isEmpty() || words.isBlank()
                            ? escaped(words)
                            : (words.startsWith(" ") ? " " : "")
                                    + mark
                                    + inline(words)
                                    + mark
                                    + (words.endsWith(" ") ? " " : ""));
        }
        return text.toString().strip();
    }

    private static String inline(String text) {
        return escaped(MarkupEscaper.printable(text).strip());
    }

    private static String escaped(String text) {
        return ACTIVE.matcher(MarkupEscaper.printable(text))
                .replaceAll("\\\\$0")
                .replace("\n", "<br>");
    }
}
