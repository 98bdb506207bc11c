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
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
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
    void decide(PublicationCommand.RecordTrip c) {
        accept(
                c,
                new ConditionEvent.TripRecorded(
                        c.at(),
                        c.regions().stream().distinct().toList(),
                        c.occurredAt(),
                        orNone(c.plant()),
                        c.generationMw(),
                        c.loadMw(),
                        c.restoredAt()));
    }

    @Decides
    void decide(IssueNotice c) {
        accept(
                c,
                new NoticeIssued(
                        c.at(), c.number(), c.subject(), null, null, List.of(), List.of(), List.of(), List.of()));
    }

    @Decides
    void decide(PublicationCommand.SettleNotice c) {
        NoticeIssued notice = earliestFirst(NoticeIssued.class)
                .findFirst()
                .orElseThrow(() -> BadInput.notFound("the ledger holds no notice " + Text.quoted(c.notice())
                        + ". Import it first, or check its number in the list of unread notices."));
        BadInput.unless(
                !c.at().isBefore(notice.at()),
                "at: notice " + c.notice() + " was not published until " + MarketTime.plain(notice.at())
                        + ". Give the time when you read it.");
        accept(c, new NoticeEvent.NoticeSettled(c.at(), c.notice(), c.reason()));
    }

    private static <K, V> Map<K, V> each(@Nullable Map<K, BigDecimal> numbers, Function<BigDecimal, V> result) {
        Map<K, V> results = new TreeMap<>();
        if (numbers != null) {
            numbers.forEach((key, number) -> results.put(key, result.apply(number)));
        }
        return results;
    }
}
