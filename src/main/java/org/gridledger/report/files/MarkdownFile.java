package org.gridledger.report.files;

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
    public void paragraph(Cell text) {
        block(line(text.text()));
    }

    @Override
    public void details(Block.Details details) {
        block(details.details().stream()
                .map(detail -> "- **" + inline(detail.label()) + ":** "
                        + inline(detail.value().text()))
                .collect(Collectors.joining("\n")));
    }

    @Override
    public void bullets(Block.Bullets bullets) {
        block(bullets.items().stream().map(item -> "- " + line(item)).collect(Collectors.joining("\n")));
    }

    @Override
    public void table(Caption caption, Table table, boolean citations) {
        caption(caption);
        row(table.columns().stream().map(MarkdownFile::inline));
        row(IntStream.range(0, table.columns().size()).mapToObj(column -> table.isNumeric(column) ? "--:" : "---"));
        table.rows().forEach(row -> row(row.stream().map(cell -> inline(cell.text()))));
        out.append('\n');
    }

    @Override
    public void figure(Caption caption, Drawing drawing) {
        caption(caption);
        String label = "[figure-" + ++figures + "]";
        block("![" + inline(drawing.description().replace('\n', ' ')) + "]" + label);
        images.append(label)
                .append(": data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(FileType.utf8(SvgFile.of(drawing))))
                .append('\n');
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

    private static String line(String text) {
        return OPENING.matcher(inline(text)).replaceFirst("$1\\\\");
    }

    private static String inline(String text) {
        return ACTIVE.matcher(MarkupEscaper.printable(text).strip())
                .replaceAll("\\\\$0")
                .replace("\n", "<br>");
    }
}
