package org.gridledger.projections.nem.notices;

import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.History;

/**
 * A standing notice, with the statements of it that count.
 *
 * @param replaced the earlier notices whose place it takes, as their correction
 */
public record ReadNotice(
        Recorded<NoticeIssued> recorded, NoticeReading reading, List<Recorded<NoticeIssued>> replaced) {
    /**
     * How far either side of a range notices are read. It is the longest time for which any condition is presumed to
     * hold, so that none that is presumed can be missed.
     */
    public static final Duration MARGIN = Duration.ofDays(14);

    /** Later notices are searched a year at a time, so that few are in memory together. Any from this year on are searched at once. */
    private static final int FIRST_YEAR_NOT_SPLIT = 2040;

    /** Those published between two times, in order, and then any later corrections of them. Only the wanted ones are read. */
    public static List<ReadNotice> between(
            History history, OffsetDateTime from, OffsetDateTime to, Predicate<NoticeIssued> wanted) {
        List<ReadNotice> published = read(
                history,
                history.select(NoticeEvent.TOPIC.between(from, to), NoticeIssued.class).stream()
                        .filter(notice -> wanted.test(notice.event()))
                        .toList());
        return Stream.concat(
                        published.stream(),
                        correcting(history, published).stream()
                                .filter(later -> later.at().isAfter(to)))
                .toList();
    }

    public static List<ReadNotice> under(History history, Tag tag) {
        return read(history, history.select(tag, NoticeIssued.class));
    }

    /** The corrections that take the place of any of some notices, however much later they were published. */
    private static List<ReadNotice> correcting(History history, List<ReadNotice> notices) {
        NoticeCorrections corrections = NoticeCorrections.of(history);
        return read(
                history,
                notices.stream()
                        .flatMap(notice -> corrections.latestCorrectionOf(notice.recorded).stream())
                        .distinct()
                        .toList());
    }

    /** Those that are about a scheduling error, however long after a time they were published. */
    public static List<ReadNotice> onSchedulingErrors(History history, OffsetDateTime since) {
        return read(history, history.standing(everMentioningSchedulingErrors(history, since)));
    }

    /** The notices that declared an error in a range and were then cancelled, with those that cancelled them. */
    public static List<Recorded<NoticeIssued>> cancelledDeclarations(History history, IntervalRange range) {
        return history.standing(everMentioningSchedulingErrors(history, range.from())).stream()
                .filter(notice ->
                        new ReadNotice(notice, ReadingCache.of(notice.event()), List.of()).declaresErrorIn(range))
                .flatMap(notice -> NoticeCorrections.of(history).cancellationsOf(notice).stream()
                        .flatMap(cancellation -> Stream.of(notice, cancellation)))
                .toList();
    }

    /** The notices from a time onwards that mention a scheduling error, with any that have been retracted, since a retraction that is not surely read leaves a doubt. */
    static List<Recorded<NoticeIssued>> everMentioningSchedulingErrors(History history, OffsetDateTime since) {
        return knownFarReaching(history, since).stream()
                .filter(notice -> ReadingCache.of(notice.event()).topics().contains(NoticeTopic.SCHEDULING_ERROR))
                .toList();
    }

    /** The notices from a time onwards that may bear on something long before them, in order. */
    static List<Recorded<NoticeIssued>> farReaching(History history, OffsetDateTime since) {
        return history.standing(knownFarReaching(history, since));
    }

    private static List<Recorded<NoticeIssued>> knownFarReaching(History history, OffsetDateTime since) {
        record ByFirstYear(Map<Integer, List<Recorded<NoticeIssued>>> notices) {}
        return history
                .derived(ByFirstYear.class, () -> new ByFirstYear(new HashMap<>()))
                .notices()
                .computeIfAbsent(MarketTime.NEM.of(since).getYear(), year -> farReaching(history, year))
                .stream()
                .filter(notice -> !notice.at().isBefore(since))
                .toList();
    }

    private static List<Recorded<NoticeIssued>> farReaching(History history, int firstYear) {
        List<Recorded<Event>> found = new ArrayList<>();
        OffsetDateTime start = LocalDate.ofYearDay(firstYear, 1).atStartOfDay().atOffset(MarketTime.NEM.offset());
        for (; start.getYear() < FIRST_YEAR_NOT_SPLIT; start = start.plusYears(1)) {
            found.addAll(history.log()
                    .farReachingNotices(
                            NoticeEvent.TOPIC.between(start, start.plusYears(1).minusSeconds(1))));
        }
        found.addAll(history.log().farReachingNotices(NoticeEvent.TOPIC.since(start)));
        return Recorded.only(NoticeIssued.class, found).stream()
                .filter(history::isKnown)
                .toList();
    }

    private static List<ReadNotice> read(History history, List<Recorded<NoticeIssued>> notices) {
        return notices.stream().map(NoticeCorrections.of(history)::applyTo).toList();
    }

    /** Warnings for an author who settles a notice. That withdraws nothing: neither what was read from it, nor the notices that it cites. */
    public static List<String> stillCounted(History history, String number) {
        return under(history, Tag.stream(NoticeEvent.streamOf(number))).stream()
                .flatMap(settled -> Stream.concat(
                        Stream.of(settled),
                        settled.cites().stream()
                                .flatMap(cited -> under(history, Tag.stream(NoticeEvent.streamOf(cited))).stream())))
                .filter(notice -> !notice.reading.describe().isEmpty())
                .map(notice -> "This was read from notice " + notice.number() + " (#" + notice.recorded.position()
                        + "), and still counts: " + notice.reading.describe()
                        + " If it should not, use retract-event on it.")
                .toList();
    }

    /** Picks the notices whose text has any of some lower-case words. */
    public static Predicate<NoticeIssued> mentioning(String... words) {
        return notice ->
                notice.text() != null && Stream.of(words).anyMatch(notice.text().toLowerCase(Locale.ROOT)::contains);
    }

    public boolean declaresErrorIn(IntervalRange range) {
        return reading.conditions().stream()
                .anyMatch(stated -> stated.kind() == ConditionKind.SCHEDULING_ERROR
                        && Objects.requireNonNull(stated.from()).isBefore(range.to())
                        && Objects.requireNonNull(stated.to()).isAfter(range.from()));
    }

    public String number() {
        return recorded.event().notice();
    }

    /** The notices that it cites, and those that were cited by any that it replaces. */
    public List<String> cites() {
        return Stream.concat(
                        NoticeCorrections.citedBy(recorded).stream(),
                        replaced.stream().flatMap(earlier -> NoticeCorrections.citedBy(earlier).stream()))
                .distinct()
                .toList();
    }

    /** The notice, and those that it replaces. */
    public List<Recorded<NoticeIssued>> sources() {
        return Stream.concat(replaced.stream(), Stream.of(recorded)).toList();
    }

    public OffsetDateTime at() {
        return recorded.at();
    }
}
