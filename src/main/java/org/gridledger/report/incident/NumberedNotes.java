package org.gridledger.report.incident;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Citation;
import org.gridledger.document.Table;
import org.gridledger.document.TextRun;
import org.gridledger.events.BlockEvent;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.queries.incident.TimelinePresenter;
import org.gridledger.text.Text;

/** Replaces a report's citations with the numbers of notes, in reading order, and lists what each note rests on. */
final class NumberedNotes {
    private static final int MAX_DESCRIBED = 1000;
    private static final int MAX_IN_A_NOTE = 12;

    private record Note(List<Citation> cited, String remark) {}

    private final Map<Note, Integer> numbers = new LinkedHashMap<>();

    /** The events that a block cites by their positions. */
    static Stream<Long> positionsIn(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return paragraph.evidence().stream().map(Evidence::position);
        }
        Stream<Cell> cells = block instanceof Block.Details details
                ? details.details().stream().map(Block.Detail::value)
                : block instanceof Table table ? table.rows().stream().flatMap(List::stream) : Stream.empty();
        return cells.flatMap(cell -> cell.positions().stream());
    }

    Block numbered(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return new Block.Prose(
                    numbered(Cell.styled(
                            List.of(TextRun.plain(paragraph.text()), TextRun.citing(paragraph.evidence())))),
                    Block.Prose.Role.BODY);
        }
        if (block instanceof Block.Prose prose) {
            return new Block.Prose(numbered(prose.text()), prose.role());
        }
        if (block instanceof Block.ItemList list) {
            return new Block.ItemList(list.items().stream()
                    .map(item -> new Block.Item(item.depth(), item.number(), numbered(item.text())))
                    .toList());
        }
        if (block instanceof Block.Details details) {
            return new Block.Details(details.details().stream()
                    .map(detail -> new Block.Detail(detail.label(), numbered(detail.value())))
                    .toList());
        }
        if (block instanceof Table table) {
            boolean generated = table.rows().stream()
                    .flatMap(List::stream)
                    .anyMatch(cell -> !cell.positions().isEmpty());
            return new Table(
                    table.caption(),
                    table.columns().stream()
                            .map(name -> generated && name.equals("Evidence") ? "Note" : name)
                            .toList(),
                    table.rows().stream()
                            .map(row -> row.stream().map(this::numbered).toList())
                            .toList());
        }
        return block;
    }

    /** Citations that stand side by side share one note. */
    private Cell numbered(Cell cell) {
        if (!cell.cited().isEmpty()) {
            return Cell.styled(List.of(note(List.of(TextRun.citing(cell.cited(), "")))));
        }
        List<TextRun> runs = new ArrayList<>();
        List<TextRun> citations = new ArrayList<>();
        for (TextRun run : Stream.concat(cell.runs().stream(), Stream.of(TextRun.plain("")))
                .toList()) {
            if (run.is(TextRun.Style.CITATION)) {
                if (!run.cited().isEmpty() || !run.text().isEmpty()) {
                    citations.add(run);
                }
                continue;
            }
            if (!citations.isEmpty()) {
                runs.add(note(citations));
                citations.clear();
            }
            if (!run.text().isEmpty()) {
                runs.add(run);
            }
        }
        return cell.runs().isEmpty() ? cell : Cell.styled(runs);
    }

    private TextRun note(List<TextRun> citations) {
        Note note = new Note(
                Citation.merged(citations.stream().flatMap(run -> run.cited().stream())),
                citations.stream()
                        .map(TextRun::text)
                        .filter(remark -> !remark.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(" ")));
        return TextRun.note(numbers.computeIfAbsent(note, added -> numbers.size() + 1));
    }

    /** The events that {@link #table} describes. */
    Stream<Long> described() {
        return numbers.keySet().stream()
                .flatMap(note -> note.cited().stream().limit(MAX_IN_A_NOTE))
                .map(Citation::position)
                .distinct()
                .limit(MAX_DESCRIBED);
    }

    /** A note of several events refers back to those that an earlier note has described. */
    Table table(List<EventView> events) {
        Map<Long, EventView> byPosition =
                events.stream().collect(Collectors.toMap(EventView::position, Function.identity()));
        Map<Citation, Integer> firstNote = new HashMap<>();
        List<List<Cell>> rows = new ArrayList<>();
        numbers.forEach((note, number) -> {
            List<List<String>> lines = new ArrayList<>();
            List<String> others = new ArrayList<>();
            if (!note.remark().isEmpty()) {
                lines.add(List.of("", note.remark(), ""));
            }
            for (Citation cited : note.cited().stream().limit(MAX_IN_A_NOTE).toList()) {
                long position = cited.position();
                EventView event = byPosition.get(position);
                Integer earlier = firstNote.get(cited);
                if (event == null || (earlier != null && note.cited().size() > 1)) {
                    others.add("#" + position + (earlier == null ? "" : " (note " + earlier + ")"));
                } else {
                    firstNote.putIfAbsent(cited, number);
                    // A block's time is that of its earliest row, which may be years from those cited.
                    lines.add(List.of(
                            "#" + position,
                            (event.data() instanceof BlockEvent.BlockPublished
                                            ? ""
                                            : ReportTimes.ofEntry(event.at(), event.precision()) + ". ")
                                    + Text.sentence(TimelinePresenter.marked(event.status(), event.summary())),
                            event.sourceOf(cited.rows())));
                }
            }
            if (note.cited().size() > MAX_IN_A_NOTE) {
                others.add(Text.count(note.cited().size() - MAX_IN_A_NOTE, "more event"));
            }
            if (!others.isEmpty()) {
                lines.add(List.of("", (lines.isEmpty() ? "See " : "See also ") + Text.list(others) + ".", ""));
            }
            for (int i = 0; i < lines.size(); i++) {
                rows.add(Stream.concat(Stream.of(i == 0 ? number.toString() : ""), lines.get(i).stream())
                        .map(Cell::of)
                        .toList());
            }
        });
        return new Table("", List.of("Note", "Event", "What it records", "Source"), rows);
    }
}
