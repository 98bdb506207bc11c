package org.gridledger.report.incident;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Table;
import org.gridledger.events.NoticeEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.incident.log.CitedQuery;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.ConditionsView;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.conditions.PowerSystemEvent;
import org.gridledger.queries.incident.TimelinePresenter;
import org.gridledger.text.Text;

/** The whole text of the incident's notices. Where there are too many, those behind its main events come first. */
final class NoticeAppendix {
    private static final int MAX_NOTICES = 100;

    private NoticeAppendix() {}

    static List<Block> of(ReportData data) {
        SectionText text = new SectionText(data.times());
        ConditionsView conditions = data.conditions();
        Stream<List<Evidence>> main = Stream.of(
                        data.findings().stream()
                                .filter(finding -> finding.code().equals("unread-notice"))
                                .map(Finding::evidence),
                        data.trips().stream().map(PowerSystemEvent::evidence),
                        Qualified.items(conditions.fcasDeterminations()).stream()
                                .map(FcasDetermination::evidence),
                        Qualified.items(conditions.conditions()).stream()
                                .filter(condition -> !condition.kind().isRoutine())
                                .map(Condition::evidence))
                .flatMap(Function.identity());
        List<Long> positions = Stream.concat(
                        main.flatMap(List::stream)
                                .filter(cited -> cited.type().equals("notice-issued"))
                                .map(Evidence::position),
                        data.timeline().stream()
                                .filter(entry -> entry.text() != null)
                                .map(TimelineEntry::position))
                .distinct()
                .toList();

        data
                .asker()
                .ask(new CitedQuery(
                        positions.stream().limit(MAX_NOTICES).sorted().toList()))
                .events()
                .stream()
                .sorted(Comparator.comparing(EventView::at))
                .forEach(event -> notice(event, text));
        if (positions.size() > MAX_NOTICES) {
            text.paragraph("Left out for length: " + Text.count(positions.size() - MAX_NOTICES, "more notice")
                    + ". The ledger holds the text of each.");
        }
        return text.blocks();
    }

    private static void notice(EventView event, SectionText text) {
        if (event.data() instanceof NoticeEvent.NoticeIssued notice && notice.text() != null) {
            text.table(Table.of("", List.of(notice.text().replaceAll("\\n{2,}", "\n")))
                    .column(
                            TimelinePresenter.marked(event.status(), event.summary()) + " (#" + event.position() + ", "
                                    + MarketTime.plain(event.at()) + ")",
                            words -> words)
                    .build());
        }
    }
}
