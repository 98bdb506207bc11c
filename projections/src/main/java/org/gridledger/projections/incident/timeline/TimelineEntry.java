package org.gridledger.projections.incident.timeline;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.RowLines;
import org.gridledger.log.Amendments;
import org.gridledger.market.TimePrecision;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One event on a timeline.
 *
 * @param supersededBy the position of the correction, retraction or notice that took its place
 * @param cancelledBy for a notice, the later notices that ended what it announced
 * @param text for an imported notice, its whole text
 * @param says for an imported notice, what was read from it, or else its opening words; for the peak of a spike, its run
 * @param extremePrice for published prices, the one furthest from zero in the incident's regions
 * @param lines for market data, the line of each row that earned it a place here, as in {@link Evidence}
 */
@PublicName("TimelineEntry")
public record TimelineEntry(
        long position,
        OffsetDateTime at,
        String type,
        String summary,
        @Nullable String id,
        @Nullable String actor,
        String source,
        @Nullable String note,
        EntryStatus status,
        @Nullable Long supersededBy,
        List<Evidence> disputes,
        List<Evidence> cancelledBy,
        @Nullable String text,
        @Nullable String says,
        TimePrecision precision,
        @Nullable BigDecimal extremePrice,
        Map<String, Long> lines) {
    /** The type of an entry that tells of a fall in a unit's output or availability. */
    public static final String UNIT_FALL = "unit-fall";

    /** Its time in words, as precisely as it is known. */
    public String when() {
        return precision.plain(at);
    }

    public static TimelineEntry of(History history, Recorded<?> recorded) {
        return of(history, recorded, Scope.WHOLE_MARKET, null);
    }

    static TimelineEntry of(History history, Recorded<?> recorded, Scope scope, SpotSpikes.@Nullable Peak peak) {
        Amendments amendments = history.amendments();
        Provenance provenance = recorded.provenance();
        NoticeIssued notice = recorded.event() instanceof NoticeIssued issued ? issued : null;
        Map<String, Long> lines = RowLines.only(
                RowLines.of(recorded),
                peak != null
                        ? peak.regions()
                        : recorded.event() instanceof DispatchEvent.DispatchPublished run
                                ? run.unusualRows(scope)
                                : List.of());
        return new TimelineEntry(
                recorded.position(),
                recorded.at(),
                recorded.event().type(),
                recorded.event().describe(),
                provenance.id(),
                provenance.actor(),
                RowLines.citation(recorded, lines),
                provenance.note(),
                EntryStatus.of(recorded, amendments),
                amendments.supersededBy(recorded).map(Recorded::position).orElse(null),
                Evidence.of(amendments.disputesOf(recorded.position())),
                notice == null ? List.of() : cancellations(history, notice.notice()),
                notice == null ? null : notice.text(),
                peak != null
                        ? String.join(" ", peak.runs())
                        : recorded.as(NoticeIssued.class)
                                .map(own -> own.event().says(history.log().readingOf(own)))
                                .orElse(null),
                recorded.precision(),
                extremePrice(history, recorded.event(), scope),
                lines);
    }

    /** An entry for a fall, which is no event. It has the position of the block with its lower reading, as other falls may. */
    static TimelineEntry of(UnitFall fall, OffsetDateTime at, String summary, @Nullable String says) {
        Evidence rows = fall.lowerReading();
        return new TimelineEntry(
                rows.position(),
                at,
                UNIT_FALL,
                summary,
                null,
                "AEMO",
                rows.source(),
                null,
                EntryStatus.STANDING,
                null,
                List.of(),
                List.of(),
                null,
                says,
                TimePrecision.EXACT,
                null,
                rows.lines());
    }

    private static @Nullable BigDecimal extremePrice(History history, Event event, Scope scope) {
        Map<Region, BigDecimal> prices = new TreeMap<>();
        if (event instanceof DispatchEvent.SpotPricePublished spot) {
            prices.putAll(spot.prices());
        } else if (event instanceof DispatchEvent.DispatchPublished run) {
            run.publishedPrices(history.thresholds()).forEach((region, price) -> prices.put(region, price.rrp()));
        }
        prices.keySet().removeIf(region -> !scope.touchesRegions(List.of(region)));
        return prices.values().stream()
                .max(Comparator.comparing(BigDecimal::abs))
                .orElse(null);
    }

    private static List<Evidence> cancellations(History history, String notice) {
        return Evidence.of(history.select(NoticeIssued.referringTo(notice), NoticeIssued.class).stream()
                .filter(later -> later.event().cancels().contains(notice))
                .toList());
    }
}
