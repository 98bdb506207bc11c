package org.gridledger.events;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageAmended;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageCancelled;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageEnded;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageReported;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.jspecify.annotations.Nullable;

/**
 * A facility's outage as its report and amendments leave it.
 *
 * @param deratingMw for each interval that has no figure of its own; null to derive it from metered energy
 */
public record OutageTerms(
        String facility,
        OutageKind kind,
        WemRange period,
        @Nullable BigDecimal deratingMw,
        Map<WemInterval, BigDecimal> ownFigures,
        String cause,
        @Nullable String trigger,
        Closure closure) {

    /** Whether the period's end is only expected. */
    public enum Closure {
        OPEN,
        ENDED,
        CANCELLED
    }

    /** The terms after one more event. There are none until the outage is reported. */
    public static @Nullable OutageTerms after(@Nullable OutageTerms terms, FacilityOutageEvent event) {
        if (event instanceof FacilityOutageReported r) {
            return new OutageTerms(
                    r.facility(),
                    r.kind(),
                    new WemRange(r.from(), r.to()),
                    r.deratingMw(),
                    with(Map.of(), r.intervals()),
                    r.cause(),
                    r.trigger(),
                    Closure.OPEN);
        }
        if (terms == null) {
            return null;
        }
        if (event instanceof FacilityOutageEnded ended) {
            return terms.closed(new WemRange(terms.period.from(), ended.to()), Closure.ENDED);
        }
        if (event instanceof FacilityOutageCancelled) {
            return terms.closed(terms.period, Closure.CANCELLED);
        }
        return event instanceof FacilityOutageAmended amendment ? terms.amended(amendment) : terms;
    }

    public OutageTerms amended(FacilityOutageAmended a) {
        return new OutageTerms(
                facility,
                requireNonNullElse(a.kind(), kind),
                new WemRange(requireNonNullElse(a.from(), period.from()), requireNonNullElse(a.to(), period.to())),
                a.deratingMw() == null ? deratingMw : a.deratingMw(),
                with(ownFigures, a.intervals()),
                requireNonNullElse(a.cause(), cause),
                a.trigger() == null ? trigger : a.trigger(),
                closure == Closure.ENDED && a.to() != null ? Closure.OPEN : closure);
    }

    public boolean covers(WemInterval interval) {
        return closure != Closure.CANCELLED && period.contains(interval);
    }

    /** The de-rating in an interval that it covers; null if that is left to the meter. */
    public @Nullable BigDecimal deratingIn(WemInterval interval) {
        BigDecimal own = ownFigures.get(interval);
        return own != null ? own : deratingMw;
    }

    private OutageTerms closed(WemRange finalPeriod, Closure how) {
        return new OutageTerms(facility, kind, finalPeriod, deratingMw, ownFigures, cause, trigger, how);
    }

    private static Map<WemInterval, BigDecimal> with(Map<WemInterval, BigDecimal> earlier, List<Derating> later) {
        Map<WemInterval, BigDecimal> figures = new TreeMap<>(earlier);
        later.forEach(figure -> figures.put(figure.interval(), figure.deratingMw()));
        return Collections.unmodifiableMap(figures);
    }
}
