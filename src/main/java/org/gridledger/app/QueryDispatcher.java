package org.gridledger.app;

import org.axonframework.messaging.responsetypes.ResponseType;
import org.axonframework.messaging.responsetypes.ResponseTypes;
import org.axonframework.queryhandling.GenericQueryMessage;
import org.axonframework.queryhandling.QueryBus;
import org.axonframework.queryhandling.QueryResponseMessage;
import org.axonframework.queryhandling.SimpleQueryBus;
import org.gridledger.events.EventLog;
import org.gridledger.ledger.Ledger;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;

/** Carries queries over Axon's query bus to their projections. */
final class QueryDispatcher {
    private static final String NAME = "gridledger.query";
    private static final ResponseType<View> VIEW = ResponseTypes.instanceOf(View.class);

    private record Asked(Query<?> query, Lookback lookback) {}

    private final QueryBus bus = SimpleQueryBus.builder().build();

    QueryDispatcher(Ledger ledger, Thresholds thresholds) {
        bus.subscribe(NAME, View.class, message -> {
            Asked asked = (Asked) message.getPayload();
            Long position = asked.lookback().position();
            EventLog log = ledger.at(position != null ? position : ledger.size());
            return asked.query().answer(new History(log, asked.lookback().asOf(), thresholds));
        });
    }

    @SuppressWarnings("unchecked") // The bus hands back what Query<V>.answer returned.
    <V extends View> V ask(Query<V> query, Lookback lookback) {
        QueryResponseMessage<View> response = bus.query(
                        new GenericQueryMessage<>(new Asked(query, lookback), NAME, VIEW))
                .join();
        return (V) AxonResults.of(response);
    }
}
