package org.gridledger.app;

import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridledger.binding.Field;
import org.gridledger.binding.RecordBinder;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.text.RecordFields;
import org.gridledger.text.Text;

/** A query as someone asked it, with how far back they look. */
public record AskedQuery<V extends View>(Query<V> query, Lookback lookback, List<String> warnings)
        implements Query<Answer<V>> {
    private static final Set<String> LOOKBACK = Set.of("asof", "position", "strict");

    public AskedQuery(Query<V> query, Lookback lookback) {
        this(query, lookback, List.of());
    }

    /** Checks what was typed for a query and its look back, with times on the clock of the query's own market. */
    public static <V extends View> AskedQuery<V> parse(Class<? extends Query<V>> type, Map<String, ?> typed) {
        return parse(type, typed, Field.clockOf(type));
    }

    /** The same, but an incident may be given by any name that it has had, and one that has a clock reads times on it. */
    public static <V extends View> AskedQuery<V> parse(
            Class<? extends Query<V>> type, Map<String, ?> typed, LedgerEngine engine) {
        AskedQuery<V> plain = parse(type, typed);
        String name = RecordFields.text(plain.query, "incident");
        if (name == null) {
            return plain;
        }
        History history = engine.history(plain.lookback);
        IncidentOpened incident = history.findIncident(history.presentNameOf(name))
                .map(Recorded::event)
                .orElse(null);
        if (incident == null) {
            return plain;
        }
        AskedQuery<V> asked = incident.clock() == MarketTime.WEM ? parse(type, typed, MarketTime.WEM) : plain;
        OffsetDateTime asOf = asked.lookback.asOf();
        boolean readAsNemTime = asOf != null
                && incident.market() == MarketTime.WEM
                && !asOf.isEqual(
                        Objects.requireNonNull(lookback(typed, MarketTime.WEM).asOf()));
        return new AskedQuery<>(
                RecordFields.replacing(asked.query, "incident", name, incident.incident()),
                asked.lookback,
                asOf != null && readAsNemTime ? List.of(WemClock.warning("asOf", asOf, incident)) : List.of());
    }

    private static <V extends View> AskedQuery<V> parse(
            Class<? extends Query<V>> type, Map<String, ?> typed, MarketTime clock) {
        Map<String, Object> own = new LinkedHashMap<>(typed);
        own.keySet().removeIf(AskedQuery::isLookback);
        return new AskedQuery<>(
                RecordBinder.bind(type, own, clock),
                own.size() == typed.size() ? Lookback.LATEST : lookback(typed, clock));
    }

    private static Lookback lookback(Map<String, ?> typed, MarketTime clock) {
        Map<String, Object> back = new LinkedHashMap<>(typed);
        back.keySet().removeIf(name -> !isLookback(name));
        return RecordBinder.bind(Lookback.class, back, clock);
    }

    private static boolean isLookback(String name) {
        return LOOKBACK.contains(Text.folded(name));
    }

    /** The same, at a position unless it already has one. */
    public AskedQuery<V> pinnedAt(long size) {
        return new AskedQuery<>(query, lookback.pinnedAt(size), warnings);
    }

    @Override
    public Answer<V> answer(History history) {
        V view = query.answer(history);
        return new Answer<>(view, lookback, history.hindsight(), warnings);
    }
}
