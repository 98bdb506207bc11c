package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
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
        List<SecurityPeriod> periods = record.periods();
        List<ActivePeriod> active = ActivePeriod.of(record.ownEntries());
        return new SecurityView(
                history.position(),
                incident,
                periods,
                minutes(periods, SecurityState::isNotSecure),
                minutes(periods, SecurityState.AT_RISK::equals),
                minutes(periods, SecurityState.UNKNOWN::equals),
                active.stream().filter(period -> period.plan() == null).toList(),
                active.stream().filter(period -> period.plan() != null).toList(),
                record.conflicts(),
                SecurityIndication.of(history, opened),
                record.inexactTimes());
    }

    private static BigDecimal minutes(List<SecurityPeriod> periods, Predicate<SecurityState> counted) {
        return SecurityPeriod.minutes(periods.stream().filter(period -> counted.test(period.state())));
    }
}
