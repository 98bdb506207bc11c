package org.gridledger.projections.nem.notices;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.NoticeEvent.NoticeSettled;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.History;

/**
 * How much of a notice is known, given the rest of the ledger: the notices that it cites, the facts that were stored from
 * it, and whether an author has settled it.
 *
 * @param unread present if it leaves a doubt
 */
public record NoticeStatus(
        NoticeReading.Extent extent,
        Set<NoticeTopic> topics,
        List<Recorded<NoticeSettled>> settlements,
        Optional<UnreadNotice> unread) {

    public static NoticeStatus of(History history, Recorded<NoticeIssued> notice) {
        NoticeCorrections corrections = NoticeCorrections.of(history);
        NoticeReading reading = corrections.readingOf(notice);
        if (notice.event().text() == null && !notice.isImportedFact()) {
            // An author entered its heading, and so has read it.
            return sure(NoticeReading.Extent.SETTLED, reading.topics(), List.of());
        }
        if (reading.extent() == NoticeReading.Extent.ROUTINE
                || (reading.extent() == NoticeReading.Extent.READ
                        && corrections.isApplied(notice)
                        && isStored(history, notice, reading))) {
            return sure(reading.extent(), reading.topics(), List.of());
        }
        Set<String> cites = new HashSet<>();
        List<UnreadNotice.Concern> concerns = concerns(corrections, notice, cites);
        UnreadNotice unread = new UnreadNotice(
                notice,
                reading,
                reading.extent() == NoticeReading.Extent.READ ? NoticeReading.Extent.PARTLY_READ : reading.extent(),
                concerns,
                cites);
        if (concerns.isEmpty()) {
            return sure(
                    reading.links().withdraws().isEmpty() ? NoticeReading.Extent.ROUTINE : NoticeReading.Extent.READ,
                    Set.of(),
                    List.of());
        }
        // An author cannot have read a copy that came into the ledger afterwards.
        List<Recorded<NoticeSettled>> settlements =
                history.select(Tag.stream(notice.event().stream()), NoticeSettled.class).stream()
                        .filter(settled -> settled.position() > notice.position())
                        .toList();
        return settlements.isEmpty()
                ? new NoticeStatus(unread.extent(), unread.topics(), List.of(), Optional.of(unread))
                : sure(NoticeReading.Extent.SETTLED, unread.topics(), settlements);
    }

    private static NoticeStatus sure(
            NoticeReading.Extent extent, Set<NoticeTopic> topics, List<Recorded<NoticeSettled>> settlements) {
        return new NoticeStatus(extent, topics, settlements, Optional.empty());
    }

    /** Its own, and those of every notice that its citations lead to, whose numbers are added to {@code cites}. */
    private static List<UnreadNotice.Concern> concerns(
            NoticeCorrections corrections, Recorded<NoticeIssued> notice, Set<String> cites) {
        Set<UnreadNotice.Concern> concerns = new LinkedHashSet<>();
        Deque<Recorded<NoticeIssued>> pending = new ArrayDeque<>(List.of(notice));
        while (!pending.isEmpty()) {
            Recorded<NoticeIssued> next = pending.remove();
            NoticeReading reading = corrections.readingOf(next);
            if (reading.extent() != NoticeReading.Extent.ROUTINE) {
                reading.topics().forEach(topic -> concerns.add(UnreadNotice.Concern.of(topic, next.event(), reading)));
            }
            corrections.citedBy(next).stream()
                    .filter(cites::add)
                    .forEach(cited -> pending.addAll(corrections.copiesOf(cited)));
        }
        return List.copyOf(concerns);
    }

    /**
     * A release that did not know a wording stored no invocation from it. Importing the notice again does. The change is
     * looked for first at the notice's own time, since a set's whole history can be long.
     */
    private static boolean isStored(History history, Recorded<NoticeIssued> notice, NoticeReading reading) {
        return reading.setChanges().stream()
                .map(change -> ConstraintEvent.streamOf(change.set()))
                .allMatch(stream -> Stream.of(Topic.TIMELINE.at(notice.at()), Tag.stream(stream))
                        .anyMatch(tag -> history.selectWithSuperseded(tag).stream()
                                .map(Recorded::event)
                                .anyMatch(stored -> stream.equals(stored.stream())
                                        && notice.event().notice().equals(stored.notice()))));
    }
}
