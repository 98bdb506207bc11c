package org.gridledger.projections;

import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.EventLog;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;

/** A {@code declare-scheduling-error} entry, with the NEM incident that it was recorded in, on the entry's own window and regions. */
public record EnteredDeclaration(Recorded<SchedulingErrorDeclared> entry, IncidentOpened incident) {
    /** Declarations are indexed by incident and not by time, so all are read, whether or not they stand. */
    private record AllDeclarations() implements HistoryFunction<List<Recorded<SchedulingErrorDeclared>>> {
        @Override
        public List<Recorded<SchedulingErrorDeclared>> apply(History history) {
            EventLog log = history.amended();
            return Recorded.only(IncidentOpened.class, log.select(IncidentEvent.OPENINGS.all())).stream()
                    .map(opened ->
                            Tag.stream(IncidentEvent.streamOf(opened.event().incident())))
                    .distinct()
                    .flatMap(stream -> Recorded.only(SchedulingErrorDeclared.class, log.select(stream)).stream())
                    .toList();
        }
    }

    private record Naming(IntervalRange range) implements HistoryFunction.Steady<List<Long>> {
        @Override
        public List<Long> apply(History history) {
            AllDeclarations all = new AllDeclarations();
            return history
                    .standing(history.shared(all, () -> history.resultOf(all)).stream()
                            .filter(declared -> declared.event().range().overlaps(range))
                            .toList())
                    .stream()
                    .map(Recorded::position)
                    .toList();
        }
    }

    /** The standing ones that name any interval of a range, in time order. */
    public static List<EnteredDeclaration> naming(History history, IntervalRange range) {
        return history.at(history.resultOf(new Naming(range)), SchedulingErrorDeclared.class).stream()
                .flatMap(declared -> history.findIncident(declared.event().incident()).stream()
                        .map(opened -> new EnteredDeclaration(
                                declared, EntryScopes.in(history).of(declared, opened.event()))))
                .filter(declared -> declared.incident().market() == MarketTime.NEM)
                .toList();
    }

    /** The intervals that it counts for: those that it names and that had begun when it was made. */
    public IntervalRange range() {
        return rangeCounted(entry);
    }

    /** The same for an entry alone. */
    public static IntervalRange rangeCounted(Recorded<SchedulingErrorDeclared> entry) {
        return entry.event().range().begunBy(entry.latestDate());
    }
}
