package org.gridledger.projections;

import java.util.List;
import org.gridledger.events.EventLog;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;

/** A {@code declare-scheduling-error} entry, with the NEM incident that it was recorded in, on the entry's own window and regions. */
public record EnteredDeclaration(Recorded<SchedulingErrorDeclared> entry, IncidentOpened incident) {
    /** Declarations are indexed by incident and not by time, so all are read, once for each ledger position. */
    public record AllDeclarations(List<Recorded<SchedulingErrorDeclared>> events) {
        public static AllDeclarations of(History history) {
            return history.isStrict()
                    ? in(history.amended())
                    : history.log().derived(AllDeclarations.class, () -> in(history.amended()));
        }

        private static AllDeclarations in(EventLog log) {
            return new AllDeclarations(
                    Recorded.only(IncidentOpened.class, log.select(IncidentEvent.OPENINGS.all())).stream()
                            .map(opened -> Tag.stream(
                                    IncidentEvent.streamOf(opened.event().incident())))
                            .distinct()
                            .flatMap(
                                    stream -> Recorded.only(SchedulingErrorDeclared.class, log.select(stream)).stream())
                            .toList());
        }
    }

    /** The standing ones that name any interval of a range, in time order. */
    public static List<EnteredDeclaration> naming(History history, IntervalRange range) {

        return history
                .standing(AllDeclarations.of(history).events().stream()
                        .filter(declared -> declared.event().range().overlaps(range))
                        .toList())
                .stream()
                .flatMap(declared -> history.findIncident(declared.event().incident()).stream()
                        .map(opened -> new EnteredDeclaration(
                                declared, EntryScopes.in(history).of(declared, opened.event()))))
                .filter(declared -> declared.incident().market() == MarketTime.NEM)
                .toList();
    }

    /** The intervals that it counts for: those that it names and that had begun when it was made. */
    public IntervalRange range() {
        return entry.event().range().begunBy(entry.at());
    }
}
