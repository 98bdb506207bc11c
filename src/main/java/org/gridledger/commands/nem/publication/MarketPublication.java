package org.gridledger.commands.nem.publication;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Decides;
import org.gridledger.commands.nem.publication.PublicationCommand.IssueNotice;
import org.gridledger.commands.nem.publication.PublicationCommand.PublishDispatch;
import org.gridledger.commands.nem.publication.PublicationCommand.PublishSpotPrice;
import org.gridledger.events.ConditionEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.Region;
import org.jspecify.annotations.Nullable;

/** A published fact is never refused for its order, or for differing from another: the later publication wins. */
public final class MarketPublication extends Aggregate {

    @Decides
    void decide(PublishDispatch c) {
        accept(
                c,
                new DispatchPublished(
                        c.at(),
                        c.interval(),
                        false,
                        each(c.prices(), RegionPrice::of),
                        each(c.flows(), InterconnectorFlow::of),
                        orNone(c.constraints()),
                        false,
                        Map.of(),
                        Boolean.TRUE.equals(c.overConstrained()),
                        false));
    }

    @Decides
    void decide(PublishSpotPrice c) {
        accept(c, new SpotPricePublished(c.at(), c.interval(), c.prices(), Map.of(), false));
    }

    @Decides
    void decide(PublicationCommand.RecordCondition c) {
        List<Region> regions = c.regions().stream().distinct().toList();
        accept(
                c,
                new ConditionEvent.ConditionRecorded(
                        c.at(), c.kind(), regions, c.from(), c.to(), c.level(), c.subject()));
    }

    @Decides
    void decide(IssueNotice c) {
        accept(
                c,
                new NoticeIssued(
                        c.at(), c.notice(), c.subject(), null, null, List.of(), List.of(), List.of(), List.of()));
    }

    private static <K, V> Map<K, V> each(@Nullable Map<K, BigDecimal> numbers, Function<BigDecimal, V> result) {
        Map<K, V> results = new TreeMap<>();
        if (numbers != null) {
            numbers.forEach((key, number) -> results.put(key, result.apply(number)));
        }
        return results;
    }
}
