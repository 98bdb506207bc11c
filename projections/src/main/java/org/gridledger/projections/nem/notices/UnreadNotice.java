package org.gridledger.projections.nem.notices;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.notice.NamedDays;
import org.gridledger.market.nem.notice.NamedRegions;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.market.nem.notice.PriceStatement;
import org.gridledger.text.Text;

/**
 * A notice that was not wholly read, and what it may bear on.
 *
 * @param extent unread or partly read
 * @param cites the notices that it cites, and those that they cite in turn
 */
public record UnreadNotice(
        Recorded<NoticeIssued> recorded,
        NoticeReading reading,
        NoticeReading.Extent extent,
        List<Concern> concerns,
        Set<String> cites) {
    /** What ends the doubt. */
    public static final String REMEDY = "Record what it says, and then use settle-notice.";

    /** How far back a notice that names no day is taken to reach, unless it is about a scheduling error. */
    private static final Duration UNDATED_REACH = Duration.ofDays(2);

    /** A trading day runs until 04:00 on the next day. */
    private static final Duration TRADING_DAY = Duration.ofHours(28);

    /**
     * A topic, and the time and regions in which the notice may bear on it.
     *
     * @param regions empty for all
     */
    public record Concern(NoticeTopic topic, OffsetDateTime from, OffsetDateTime to, List<Region> regions) {
        /** Of a notice's own words. A scheduling error or a price may reach regions that it does not name. */
        static Concern of(NoticeTopic topic, NoticeIssued notice, NoticeReading reading) {
            OffsetDateTime at = MarketTime.NEM.of(notice.at());
            NamedDays days = NamedDays.of(at, notice.subject(), Objects.requireNonNullElse(notice.text(), ""))
                    .orElse(null);
            OffsetDateTime first =
                    days == null ? at : days.first().atStartOfDay().atOffset(at.getOffset());
            OffsetDateTime last = days == null
                    ? at
                    : days.last().atStartOfDay().atOffset(at.getOffset()).plus(TRADING_DAY);
            boolean openStart = days == null || days.openStart();
            if (topic == NoticeTopic.SCHEDULING_ERROR) {
                // Its own day may be named only as the day of the declaration.
                boolean anyEarlier = openStart || !first.toLocalDate().isBefore(at.toLocalDate());
                return new Concern(topic, anyEarlier ? OffsetDateTime.MIN : first, last, List.of());
            }
            OffsetDateTime from = openStart ? first.minus(UNDATED_REACH) : first;
            if (topic == NoticeTopic.PRICES && reading.aboutOneInterval()) {
                DispatchInterval interval = reading.prices().get(0).interval();
                return new Concern(topic, interval.start(), interval.end(), List.of());
            }
            if (topic == NoticeTopic.PRICES || topic == NoticeTopic.FCAS_PRICES) {
                return new Concern(
                        topic, from, days == null ? at.plusSeconds(DispatchInterval.SECONDS) : last, List.of());
            }
            Duration lasts = topic.condition().map(ConditionKind::presumedFor).orElse(Duration.ofHours(12));
            return new Concern(
                    topic,
                    MarketTime.earlier(from, at),
                    MarketTime.later(last, at.plus(lasts)),
                    NamedRegions.in(notice.subject()).isEmpty() ? List.of() : notice.regions());
        }

        boolean overlaps(OffsetDateTime start, OffsetDateTime end, List<Region> others) {
            return from.isBefore(end) && to.isAfter(start) && new Scope(regions, List.of()).touchesRegions(others);
        }
    }

    public String number() {
        return recorded.event().notice();
    }

    public Set<NoticeTopic> topics() {
        return concerns.stream().map(Concern::topic).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether it may bear on any of some topics, between two times, in any of some regions. No regions means all. */
    public boolean bearsOn(Set<NoticeTopic> topics, OffsetDateTime from, OffsetDateTime to, List<Region> regions) {
        return concerns.stream()
                .anyMatch(concern -> topics.contains(concern.topic) && concern.overlaps(from, to, regions));
    }

    /** The interval whose prices it says were revised, to amounts that were not read. */
    public Optional<DispatchInterval> revisedInterval() {
        return reading.prices().stream()
                .filter(stated -> stated.step() == PriceStatement.Step.REVISED)
                .map(PriceStatement::interval)
                .findFirst();
    }

    /** Which notice it is, and what it may bear on. */
    public String describe() {
        return "Market notice " + number() + " (" + Text.quoted(recorded.event().subject()) + ") "
                + (extent == NoticeReading.Extent.UNREAD ? "could not be read" : "could be read only in part")
                + ", and may bear on: " + topics().stream().map(Text::plain).collect(Collectors.joining(", ")) + ".";
    }

    /** The words that no reader knows, or else why the notice is still not surely read. */
    public String whatIsUnread() {
        if (!reading.unread().isEmpty()) {
            return reading.unread().replace("\n", ". ") + ".";
        }
        if (revisedInterval().isPresent()) {
            return "It does not give the new prices.";
        }
        if (reading.extent() != NoticeReading.Extent.READ) {
            return "Its subject says more than was read from its text.";
        }
        return reading.setChanges().isEmpty()
                ? "What it does to the notices that it cites is not clear."
                : "Its constraint sets were not stored when it was imported. Import it again.";
    }
}
