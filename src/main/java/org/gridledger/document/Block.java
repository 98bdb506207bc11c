package org.gridledger.document;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.List;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.incident.lanes.LanesView;
import org.jspecify.annotations.Nullable;

/** One part of a document. All its strings are plain text, which each renderer escapes. */
public sealed interface Block
        permits Block.Heading,
                Block.Paragraph,
                Block.Details,
                Block.Prose,
                Block.ItemList,
                Block.Contents,
                Block.Notes,
                Block.Bar,
                Block.Chart,
                Block.Lanes,
                Block.Citations,
                Block.Hint,
                Block.Picture,
                Table {

    /** Level 1 is the first below the title. */
    record Heading(String text, int level) implements Block {
        public Heading(String text) {
            this(text, 1);
        }
    }

    record Paragraph(String text, List<Evidence> evidence) implements Block {}

    /**
     * How to get more. A file leaves it out.
     *
     * @param atTerminal what to type
     * @param onPage a link that does the same; null if a page needs none
     */
    record Hint(String atTerminal, @Nullable Cell onPage) implements Block {}

    /** A PNG or JPEG that an author attached. Its size is in pixels. */
    @SuppressWarnings("ArrayRecordComponent") // Pictures are written out, and never compared.
    record Picture(String caption, String mediaType, byte[] bytes, int width, int height) implements Block {
        public String dataUri() {
            return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(bytes);
        }

        /** Its width when it is set at 96 pixels an inch, and shrunk if need be to fit a box. All are in points. */
        public double widthWithin(double maxWidth, double maxHeight) {
            return Math.min(width * 0.75, Math.min(maxWidth, maxHeight * width / height));
        }
    }

    /** A paragraph whose text may have styles and numbered notes. */
    record Prose(Cell text, Role role) implements Block {
        public enum Role {
            BODY,
            QUOTATION,
            CODE,
            SMALL_PRINT
        }
    }

    /**
     * One item of a list.
     *
     * @param depth 0 for the outermost list, and at most {@link #MAX_DEPTH}
     * @param number null for a bullet
     */
    record Item(int depth, @Nullable Integer number, Cell text) {
        public static final int MAX_DEPTH = 2;
    }

    /** A list that may be numbered, nested or styled. No item is more than one deeper than the item before it. */
    record ItemList(List<Item> items) implements Block {
        public static ItemList bullets(List<String> texts) {
            return new ItemList(
                    texts.stream().map(text -> new Item(0, null, Cell.of(text))).toList());
        }
    }

    /** Where a file's table of contents goes. Without one, it goes before the first heading of a long document. */
    record Contents() implements Block {}

    /** What numbered notes refer to. A row whose first cell is not empty starts the note of that number. */
    record Notes(Table table) implements Block {}

    record Detail(String label, Cell value) {}

    record Details(List<Detail> details) implements Block {}

    /** A stretch of a bar. Its symbol tells it apart where there is no colour. */
    record Segment(String label, char symbol, OffsetDateTime from, OffsetDateTime to) {}

    /** States across a window, end to end. */
    record Bar(String caption, List<Segment> segments) implements Block {}

    /** A value that holds from one time to another. Time that no point covers is a gap. */
    record Point(OffsetDateTime from, OffsetDateTime to, BigDecimal value) {}

    record Series(String name, List<Point> points) {}

    /**
     * Values over time, on an even scale. Plain text leaves it out, so its figures belong in a table too.
     *
     * @param frame the time that it is drawn across; null for just the time that its points cover
     * @param stacked whether each series is drawn as an area on top of the one before. They then have the same times.
     * @param below another chart in the same figure, in another unit, that is drawn across the same time
     */
    record Chart(
            String caption,
            String unit,
            List<Series> series,
            @Nullable Frame frame,
            boolean stacked,
            @Nullable Chart below)
            implements Block {
        public Chart(String caption, String unit, List<Series> series, @Nullable Frame frame) {
            this(caption, unit, series, frame, false, null);
        }

        public Chart(String caption, String unit, List<Series> series) {
            this(caption, unit, series, null);
        }

        public Chart across(Frame other) {
            return new Chart(caption, unit, series, other, stacked, below);
        }
    }

    /**
     * A window, and where the as-of time cuts it.
     *
     * @param stepMinutes if the points are only the lowest and highest of each step, its length; otherwise 0
     */
    record Frame(OffsetDateTime from, OffsetDateTime to, OffsetDateTime knownTo, long stepMinutes) {}

    /** An incident on one time axis. Plain text leaves it out. */
    record Lanes(String caption, LanesView view) implements Block {}

    /** The events that a document cites, with their sources. */
    record Citations(List<Evidence> evidence) implements Block {
        public Table table() {
            return Table.of("Evidence", evidence)
                    .column("Event", Cell::event)
                    .column("When", cited -> Cell.time(cited.at(), cited.precision()))
                    .column("What", Evidence::summary)
                    .column("Source", Evidence::source)
                    .build();
        }
    }
}
