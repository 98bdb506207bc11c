package org.gridledger.queries;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Asker;

/** A part of the product: its questions, and what it adds to an incident's page and report. */
public interface Area {
    List<Question<?>> questions();

    /** Whether it has anything to say of an incident in a market. */
    default boolean appliesIn(MarketTime market) {
        return market == MarketTime.NEM;
    }

    /** The area's sections about an incident; none if it has nothing to say. */
    default List<Document> sections(Asker asker, String incident) {
        return List.of();
    }
}
