package org.gridledger.report.incident;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.text.Text;

/** The entries that were corrected or retracted, which the rest of the report leaves out. */
final class ChangesAppendix {
    private ChangesAppendix() {}

    static List<Block> of(ReportData data) {
        Map<Long, TimelineEntry> byPosition = data.timeline().stream()
                .collect(Collectors.toMap(TimelineEntry::position, Function.identity(), (first, again) -> first));
        List<TimelineEntry> superseded = data.timeline().stream()
                .filter(entry -> entry.status() != EntryStatus.STANDING)
                .toList();
        Function<TimelineEntry, Optional<TimelineEntry>> mend =
                entry -> Optional.ofNullable(entry.supersededBy()).map(byPosition::get);
        Function<TimelineEntry, Optional<TimelineEntry>> replacement = entry -> mend.apply(entry)
                .filter(by -> entry.status() == EntryStatus.CORRECTED)
                .map(by -> byPosition.get(by.position() + 1));
        return new SectionText(data.times())
                .table(Table.of("Entries that were corrected or retracted", superseded)
                        .column("As first recorded", ChangesAppendix::words)
                        .column(
                                "Now",
                                entry -> replacement
                                        .apply(entry)
                                        .map(ChangesAppendix::words)
                                        .orElse(Text.sentence(Text.plain(entry.status()))))
                        .column(
                                "When and why",
                                entry -> mend.apply(entry)
                                        .map(by -> ReportTimes.ofEntry(by.at(), by.precision()) + ". "
                                                + Text.sentence(by.summary().replaceFirst("^Event \\d+ \\w+: ", "")))
                                        .orElse(""))
                        .column(
                                "Evidence",
                                entry -> Cell.events(Stream.of(
                                                Stream.of(entry.position()),
                                                Stream.ofNullable(entry.supersededBy()),
                                                replacement.apply(entry).map(TimelineEntry::position).stream())
                                        .flatMap(Function.identity())
                                        .toList()))
                        .build())
                .blocks();
    }

    private static String words(TimelineEntry entry) {
        return ReportTimes.ofEntry(entry.at(), entry.precision()) + ". " + Text.sentence(entry.summary());
    }
}
