package org.gridledger.projections.nem.security;

import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;

@Doc("Show whether the power system was secure through an incident.")
public record SecurityQuery(String incident) implements Query<SecurityView> {

    @Override
    public SecurityView answer(History history) {
        IncidentOpened opened = history.incident(incident).event();
        SecurityRecord record = new SecurityRecord(history, opened);
        SecurityDoubts doubts = new SecurityDoubts(history, opened, record);
        List<SecurityPeriod> periods = doubts.addTo(record.periods());
        List<ActivePeriod> active = ActivePeriod.of(record.ownEntries(), doubts);
        return new SecurityView(
                history.position(),
                incident,
                periods,
                doubts.minutes(periods, SecurityState::isNotSecure),
                doubts.minutes(periods, SecurityState.AT_RISK::equals),
                doubts.minutes(periods, SecurityState.UNKNOWN::equals),
                active.stream().filter(period -> period.plan() == null).toList(),
                active.stream().filter(period -> period.plan() != null).toList(),
                record.conflicts(),
                SecurityIndication.of(history, opened),
                record.inexactTimes());
    }
}
