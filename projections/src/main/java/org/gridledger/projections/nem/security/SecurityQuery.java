package org.gridledger.projections.nem.security;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gridledger.binding.Doc;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;

@Doc("Show whether the power system was secure through an incident.")
public record SecurityQuery(String incident) implements Query<SecurityView> {

    @Override
    public SecurityView answer(History history) {
        IntervalRange window = history.incident(incident).event().window();
        List<Recorded<SecurityEvent>> events = events(history);
        List<SecurityPeriod> periods = periods(events, window.from(), known(history, window.to()));
        List<ActivePeriod> spells = ActivePeriod.of(events);
        return new SecurityView(
                history.position(),
                incident,
                periods,
                minutes(periods, SecurityState::isNotSecure),
                minutes(periods, SecurityState.AT_RISK::equals),
                minutes(periods, SecurityState.UNKNOWN::equals),
                spells.stream().filter(spell -> spell.plan() == null).toList(),
                spells.stream().filter(spell -> spell.plan() != null).toList());
    }

    /** The periods of the window, carried on before and after it as far as the incident's entries reach. */
    public List<SecurityPeriod> periodsOnRecord(History history) {
        IntervalRange window = history.incident(incident).event().window();
        List<Recorded<SecurityEvent>> events = events(history);
        OffsetDateTime from = events.stream().map(Recorded::at).reduce(window.from(), MarketTime::earlier);
        OffsetDateTime to = events.stream().map(Recorded::at).reduce(window.to(), MarketTime::later);
        return periods(events, from, known(history, to));
    }

    private List<Recorded<SecurityEvent>> events(History history) {
        return history.select(Tag.stream(SecurityEvent.streamOf(incident)), SecurityEvent.class);
    }

    private static OffsetDateTime known(History history, OffsetDateTime end) {
        OffsetDateTime asOf = history.asOf();
        return asOf == null ? end : MarketTime.earlier(end, asOf);
    }

    private static List<SecurityPeriod> periods(
            List<Recorded<SecurityEvent>> events, OffsetDateTime from, OffsetDateTime to) {
        List<SecurityPeriod> periods = new ArrayList<>();
        SecuritySituation situation = SecuritySituation.NOTHING_RECORDED;
        OffsetDateTime since = from;
        for (Recorded<SecurityEvent> event : events) {
            if (!event.at().isBefore(to)) {
                break;
            }
            if (event.at().isAfter(since)) {
                SecurityPeriod.append(periods, period(situation, since, event.at()));
                since = event.at();
            }
            situation = situation.after(event);
        }
        SecurityPeriod.append(periods, period(situation, since, to));
        return periods;
    }

    private static SecurityPeriod period(SecuritySituation situation, OffsetDateTime from, OffsetDateTime to) {
        SecuritySituation.Reading reading = situation.reading();
        return new SecurityPeriod(reading.state(), from, to, Evidence.of(reading.because()));
    }

    private static BigDecimal minutes(List<SecurityPeriod> periods, Predicate<SecurityState> counted) {
        return SecurityPeriod.minutes(periods.stream().filter(period -> counted.test(period.state())));
    }
}
