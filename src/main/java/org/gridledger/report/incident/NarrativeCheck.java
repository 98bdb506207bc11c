package org.gridledger.report.incident;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.app.EntryCheck;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.IncidentQuery;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.narrative.NarrativeQuery;
import org.gridledger.report.narrative.FilledNarrative;
import org.gridledger.report.narrative.NarrativeSections;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Refuses a narrative that names a field, an entry or a section that does not exist, however it reaches the ledger. */
public final class NarrativeCheck implements EntryCheck {
    private static final NarrativeSections NAMES_ONLY = new NarrativeSections(ReportSection.names(), name -> List.of());

    @Override
    public List<String> check(Recorded<Event> entry, EventLog log) {
        if (!(entry.event() instanceof IncidentEvent.NarrativeRecorded narrative)) {
            return List.of();
        }
        History history = new History(log, null);
        QueryRunner asker = new QueryRunner() {
            @Override
            public <V extends View> V ask(Query<V> query) {
                return query.answer(history);
            }
        };
        Origin origin = entry.provenance().origin();
        try {
            List<String> warnings = new ArrayList<>(warningsOn(narrative.text(), null, narrative.incident(), asker));
            EventView standing =
                    asker.ask(new NarrativeQuery(narrative.incident())).event();
            if (standing != null && standing.at().isAfter(narrative.at())) {
                warnings.add("This narrative does not stand, because event " + standing.position()
                        + " is one with a later time (" + standing.when() + "). Record it again with a later time.");
            }
            return warnings;
        } catch (BadInput refused) {
            throw origin == null ? refused : refused.at(origin.place());
        }
    }

    /** The warnings on a narrative, unless it has a mistake. Its file, if it has one, is named in messages. */
    public static List<String> warningsOn(String text, @Nullable String file, String incident, QueryRunner asker) {
        return FilledNarrative.of(
                        text,
                        file,
                        asker,
                        asker.ask(new IncidentQuery(incident)).incidents().get(0),
                        NAMES_ONLY)
                .refusingMistakes()
                .warnings();
    }
}
