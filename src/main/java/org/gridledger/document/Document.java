package org.gridledger.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.projections.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * An answer laid out for people. Text, pages and reports all render this, so a view is put into words once.
 *
 * @param sheet the table that stands for the whole answer in CSV
 */
public record Document(String title, List<Block> blocks, Table sheet) {

    public static Builder titled(String title) {
        return new Builder(title);
    }

    /** A document of some blocks, which has no table for CSV. */
    public static Document of(String title, List<Block> blocks) {
        return new Document(title, List.copyOf(blocks), new Table("", List.of(), List.of()));
    }

    /** This document, ending with one more paragraph. */
    public Document endingWith(String paragraph) {
        return with(Stream.concat(blocks.stream(), Stream.of(new Block.Paragraph(paragraph, List.of()))));
    }

    /** This document's title and sheet, with other blocks. */
    public Document with(Stream<Block> others) {
        return new Document(title, others.toList(), sheet);
    }

    /** Gathers blocks in reading order. */
    public static final class Builder {
        private final String title;
        private final List<Block> blocks = new ArrayList<>();
        private @Nullable Table sheet;

        private Builder(String title) {
            this.title = title;
        }

        public Builder add(Block block) {
            blocks.add(block);
            return this;
        }

        public Builder heading(String text) {
            return add(new Block.Heading(text));
        }

        public Builder subheading(String text) {
            return add(new Block.Heading(text, 2));
        }

        public Builder paragraph(String text) {
            return paragraph(text, List.of());
        }

        public Builder paragraph(String text, List<Evidence> evidence) {
            return add(new Block.Paragraph(text, evidence));
        }

        /** Adds a label and its value, joining the labelled values just before it. */
        public Builder detail(String label, @Nullable Object value) {
            List<Block.Detail> details = new ArrayList<>();
            if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Details earlier) {
                details.addAll(earlier.details());
                blocks.remove(blocks.size() - 1);
            }
            details.add(new Block.Detail(label, Cell.of(value)));
            return add(new Block.Details(List.copyOf(details)));
        }

        public Builder hint(String atTerminal) {
            return add(new Block.Hint(atTerminal, null));
        }

        public Builder hint(String atTerminal, String onPage, Link link) {
            return add(new Block.Hint(atTerminal, Cell.of(onPage).linkedTo(link)));
        }

        public Builder bullets(List<String> items) {
            return items.isEmpty() ? this : add(Block.ItemList.bullets(items));
        }

        /** Adds bullets under a heading, or nothing if there are none. */
        public Builder bullets(String heading, List<String> items) {
            return items.isEmpty() ? this : heading(heading).bullets(items);
        }

        /** Adds a table if it has rows. The first one given is the sheet, unless another is named. */
        public Builder table(Table table) {
            if (sheet == null) {
                sheet = table;
            }
            return table.rows().isEmpty() ? this : add(table);
        }

        /** Adds a table, or a sentence in its place if it has no rows. */
        public Builder table(Table table, String ifEmpty) {
            return table.rows().isEmpty() ? table(table).paragraph(ifEmpty) : table(table);
        }

        /** Spells out the events that the blocks above cite by position. */
        public Builder evidence(Stream<Evidence> evidence) {
            List<Evidence> cited = Evidence.merged(evidence);
            return cited.isEmpty() ? this : add(new Block.Citations(cited));
        }

        /** Names the table for CSV, without showing it. */
        public Builder sheet(Table table) {
            sheet = table;
            return this;
        }

        public Document build() {
            return new Document(title, List.copyOf(blocks), sheet != null ? sheet : detailsAsSheet());
        }

        private Table detailsAsSheet() {
            Table.Builder<String> row = Table.of(title, List.of(title));
            for (Block block : blocks) {
                if (block instanceof Block.Details details) {
                    details.details().forEach(detail -> row.column(detail.label(), any -> detail.value()));
                }
            }
            return row.build();
        }
    }
}
