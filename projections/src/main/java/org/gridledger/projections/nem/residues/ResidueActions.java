package org.gridledger.projections.nem.residues;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.NegativeResiduePublished;
import org.gridledger.events.NoticeEvent.ResidueManagementChanged;
import org.gridledger.events.Recorded;
import org.gridledger.events.StudyEvent.ResidueActionRecorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.FirstAndLastEvidence;
import org.gridledger.text.YesNoUnknown;

/** What AEMO is on record as doing about a run of negative residue. */
record ResidueActions(YesNoUnknown managed, List<Evidence> evidence) {
    /** AEMO acts on a forecast, so it may start before a run; and it sees a run's total only at its end. */
    private static final Duration LEEWAY = Duration.ofMinutes(30);

    static ResidueActions of(History history, FlowDirection direction, IntervalRange run) {
        Tag around = MarketTableEvent.NEGATIVE_RESIDUE.between(
                run.from().minus(LEEWAY), run.to().plus(LEEWAY));
        List<Recorded<Event>> events = history.select(around, Event.class);
        List<Recorded<?>> actions = new ArrayList<>();
        Recorded.only(ResidueActionRecorded.class, events).stream()
                .filter(action -> action.event().exporter() == direction.exporter()
                        && action.event().importer() == direction.importer())
                .forEach(actions::add);
        Recorded.only(ResidueManagementChanged.class, events).stream()
                .filter(notice -> direction.isNamed(notice.event().direction()))
                .filter(notice ->
                        notice.event().started() || notice.event().effective().isAfter(run.from()))
                .forEach(actions::add);
        SortedMap<DispatchInterval, Recorded<NegativeResiduePublished>> rows = new TreeMap<>();
        Recorded.only(NegativeResiduePublished.class, events).stream()
                .filter(row -> direction.isNamed(row.event().direction())
                        && row.event().interval().end().isAfter(run.from()))
                .forEach(row -> rows.put(row.event().interval(), row));
        FirstAndLastEvidence managedRows = new FirstAndLastEvidence();
        FirstAndLastEvidence allRows = new FirstAndLastEvidence();
        for (Recorded<NegativeResiduePublished> row : rows.values()) {
            allRows.add(() -> List.of(row));
            if (row.event().managed()) {
                managedRows.add(() -> List.of(row));
            }
        }
        List<Evidence> acted = managedRows.evidenceWith(actions);
        if (!acted.isEmpty()) {
            return new ResidueActions(YesNoUnknown.YES, acted);
        }
        return rows.keySet().containsAll(run.intervals())
                ? new ResidueActions(YesNoUnknown.NO, allRows.evidence())
                : new ResidueActions(YesNoUnknown.UNKNOWN, List.of());
    }
}
