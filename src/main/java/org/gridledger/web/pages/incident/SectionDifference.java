package org.gridledger.web.pages.incident;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.document.Table;

/**
 * How one section reads at two positions, with all that is the same left out. It compares the words, so it covers any
 * section without knowing what that is about.
 */
public record SectionDifference(String title, Document before, Document after) {
    /** Pairs the sections by title, and keeps those that differ. */
    static List<SectionDifference> between(List<Document> before, List<Document> after) {
        return Stream.concat(after.stream(), before.stream())
                .map(Document::title)
                .distinct()
                .map(title -> {
                    List<Block> earlier = blocksOf(before, title);
                    List<Block> later = blocksOf(after, title);
                    return new SectionDifference(title, only(title, earlier, later), only(title, later, earlier));
                })
                .filter(difference -> !difference.before.blocks().isEmpty()
                        || !difference.after.blocks().isEmpty())
                .toList();
    }

    /** Bars and lists of evidence only repeat the rest. A chart is compared as the table of its values. */
    private static List<Block> blocksOf(List<Document> documents, String title) {
        return documents.stream()
                .filter(document -> document.title().equals(title))
                .flatMap(document -> document.blocks().stream())
                .filter(block -> !(block instanceof Block.Bar || block instanceof Block.Citations))
                .map(block -> block instanceof Block.Chart chart ? values(chart) : block)
                .toList();
    }

    private static Table values(Block.Chart chart) {
        return Table.of(
                        chart.caption(),
                        chart.series().stream()
                                .flatMap(line -> line.points().stream().map(point -> Map.entry(line.name(), point)))
                                .toList())
                .column("Of", Map.Entry::getKey)
                .column("From", row -> row.getValue().from())
                .column("To", row -> row.getValue().to())
                .column(chart.unit(), row -> row.getValue().value())
                .build();
    }

    private static Document only(String title, List<Block> ours, List<Block> theirs) {
        Set<Object> shared =
                theirs.stream().flatMap(SectionDifference::statements).collect(Collectors.toSet());
        Document.Builder document = Document.titled(title);
        Block heading = null;
        for (Block block : ours) {
            if (block instanceof Block.Heading) {
                heading = block;
            } else if (!statements(block).allMatch(shared::contains)) {
                Optional.ofNullable(heading).ifPresent(document::add);
                heading = null;
                document.add(without(block, shared));
            }
        }
        return document.build();
    }

    private static Stream<?> statements(Block block) {
        if (block instanceof Table table) {
            return table.rows().stream().map(row -> List.of(table.caption(), row));
        }
        if (block instanceof Block.Details details) {
            return details.details().stream();
        }
        return block instanceof Block.ItemList list ? list.items().stream() : Stream.of(block);
    }

    private static Block without(Block block, Set<Object> shared) {
        if (block instanceof Table table) {
            return new Table(
                    table.caption(),
                    table.columns(),
                    table.rows().stream()
                            .filter(row -> !shared.contains(List.of(table.caption(), row)))
                            .toList());
        }
        if (block instanceof Block.Details details) {
            return new Block.Details(details.details().stream()
                    .filter(detail -> !shared.contains(detail))
                    .toList());
        }
        return block instanceof Block.ItemList list
                ? new Block.ItemList(list.items().stream()
                        .filter(item -> !shared.contains(item))
                        .toList())
                : block;
    }
}
