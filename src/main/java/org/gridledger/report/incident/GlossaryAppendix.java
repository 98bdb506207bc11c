package org.gridledger.report.incident;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;

/** Explains those of the market's terms that a report uses, from the bundled {@code report/glossary.txt}. */
final class GlossaryAppendix {
    private GlossaryAppendix() {}

    static List<Block> of(List<Block> report) {
        String words = report.stream().flatMap(GlossaryAppendix::wordsOf).collect(Collectors.joining("\n"));
        List<List<String>> used = glossary()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" \\| ", -1)))
                .filter(term -> Pattern.compile("\\b(?:" + term.get(1) + ")\\b")
                        .matcher(words)
                        .find())
                .toList();
        return used.isEmpty()
                ? List.of()
                : List.of(Table.of("", used)
                        .column("Term", term -> term.get(0))
                        .column("Meaning", term -> term.get(2))
                        .build());
    }

    private static Stream<String> wordsOf(Block block) {
        if (block instanceof Table table) {
            return Stream.concat(
                    Stream.concat(Stream.of(table.caption()), table.columns().stream()),
                    table.rows().stream().flatMap(List::stream).map(Cell::text));
        }
        if (block instanceof Block.ItemList list) {
            return list.items().stream().map(item -> item.text().text());
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Stream.of(paragraph.text());
        }
        return block instanceof Block.Prose prose ? Stream.of(prose.text().text()) : Stream.empty();
    }

    private static String glossary() {
        try {
            return IOUtils.resourceToString("/report/glossary.txt", StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
