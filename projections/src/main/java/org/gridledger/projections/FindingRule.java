package org.gridledger.projections;

import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.MarketTime;

/** Looks for one family of findings in an incident. */
public interface FindingRule {
    List<Finding> findings(History history, IncidentEvent.IncidentOpened incident);

    /** Whether it has anything to say of an incident in a market. */
    default boolean appliesIn(MarketTime market) {
        return market == MarketTime.NEM;
    }
}
