package org.gridledger.queries;

import java.util.List;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.QueryRunner;

/** A part of the product: its questions, and what it adds to an incident's page and report. */
public interface QueryGroup {
    List<QueryDefinition<?>> questions();

    /** Whether it has anything to say of an incident in a market. */
    default boolean appliesIn(MarketTime market) {
        return market == MarketTime.NEM;
    }

    /** The area's sections about an incident; none if it has nothing to say. */
    default List<Document> sections(QueryRunner asker, String incident) {
        return List.of();
    }
}
