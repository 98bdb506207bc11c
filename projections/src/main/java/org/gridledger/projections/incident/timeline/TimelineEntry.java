package org.gridledger.projections.incident.timeline;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.events.Amendments;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One event on a timeline.
 *
 * @param supersededBy the position of the correction, retraction or notice that took its place
 * @param cancelledBy for a notice, the later notices that ended what it announced
 * @param text for an imported notice, its whole text
 * @param says for an imported notice, what was read from it, or else its opening words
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
        TimePrecision precision) {
    /** Its time in words, as precisely as it is known. */
    public String when() {
        return precision.plain(at);
    }

    public static TimelineEntry of(History history, Recorded<?> recorded) {
        Amendments amendments = history.amendments();
        Provenance provenance = recorded.provenance();
        NoticeIssued notice = recorded.event() instanceof NoticeIssued issued ? issued : null;
        return new TimelineEntry(
                recorded.position(),
                recorded.at(),
                recorded.event().type(),
                recorded.event().describe(),
                provenance.id(),
                provenance.actor(),
                provenance.citation(),
                provenance.note(),
                EntryStatus.of(recorded, amendments),
                amendments.supersededBy(recorded).map(Recorded::position).orElse(null),
                Evidence.of(amendments.disputesOf(recorded.position())),
                notice == null ? List.of() : cancellations(history, notice.notice()),
                notice == null ? null : notice.text(),
                notice == null ? null : notice.says(),
                recorded.precision());
    }

    private static List<Evidence> cancellations(History history, String notice) {
        return Evidence.of(history.select(NoticeIssued.referringTo(notice), NoticeIssued.class).stream()
                .filter(later -> later.event().cancels().contains(notice))
                .toList());
    }
}
