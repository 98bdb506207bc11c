package org.gridledger.projections.nem.notices;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.EnteredDeclaration;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.text.Text;

/** Some notices that were not wholly read. No answer that one of them may bear on is given as certain. */
public record UnreadNotices(List<UnreadNotice> all) {
    public static final UnreadNotices NONE = new UnreadNotices(List.of());

    private static final int MAX_NAMED = 5;

    private record OfDay(LocalDate day) implements HistoryFunction<List<UnreadNotice>> {
        @Override
        public List<UnreadNotice> apply(History history) {
            return under(history, NoticeEvent.TOPIC.during(IntervalRange.ofDay(day)));
        }
    }

    /** Every one that may bear on a range, and others. Narrow them with {@link #on}. */
    public static UnreadNotices near(History history, IntervalRange range) {
        record Near(IntervalRange range) {}
        return history.shared(
                new Near(range),
                () -> inOrder(Stream.concat(
                        between(
                                history,
                                range.from().minus(ReadNotice.MARGIN),
                                range.to().plus(ReadNotice.MARGIN))
                                .stream(),
                        among(history, LaterNotices.unreadAfter(history, range)).stream())));
    }

    private static List<UnreadNotice> between(History history, OffsetDateTime from, OffsetDateTime to) {
        return ReadNotice.byDay(
                history,
                from,
                to,
                OfDay::new,
                tag -> under(history, tag),
                unread -> unread.recorded().at());
    }

    private static List<UnreadNotice> under(History history, Tag tag) {
        return among(history, history.select(tag, NoticeIssued.class));
    }

    /** Those that may declare or change a scheduling error in a range. One may name only the day on which that was declared. */
    public static UnreadNotices onSchedulingErrors(History history, IntervalRange range) {
        UnreadNotices later = inOrder(among(history, LaterNotices.aboutSchedulingErrors(history, range)).stream());
        if (later.isEmpty()) {
            return later;
        }
        Set<NoticeTopic> topic = Set.of(NoticeTopic.SCHEDULING_ERROR);
        List<OffsetDateTime> declaredAt = Stream.concat(
                        ReadNotice.declaringErrorsIn(history, range).stream().map(ReadNotice::at),
                        EnteredDeclaration.naming(history, range).stream()
                                .map(declared -> declared.entry().at()))
                .toList();
        return later.where(notice -> notice.bearsOn(topic, range.from(), range.to(), List.of())
                || declaredAt.stream()
                        .anyMatch(at -> at.isBefore(notice.recorded().at())
                                && notice.bearsOn(topic, at, at.plusSeconds(1), List.of())));
    }

    private static List<UnreadNotice> among(History history, List<Recorded<NoticeIssued>> notices) {
        return notices.stream()
                .flatMap(notice -> NoticeStatus.of(history, notice).unread().stream())
                .toList();
    }

    private static UnreadNotices inOrder(Stream<UnreadNotice> notices) {
        Set<Long> seen = new HashSet<>();
        return new UnreadNotices(
                notices.filter(notice -> seen.add(notice.recorded().position()))
                        .sorted(Comparator.comparing(UnreadNotice::recorded, Recorded.IN_TIME_ORDER))
                        .toList());
    }

    /** Those that may bear on any of some topics in a range, in any of some regions. No regions means all. */
    public UnreadNotices on(IntervalRange range, List<Region> regions, Set<NoticeTopic> topics) {
        return where(notice -> notice.bearsOn(topics, range.from(), range.to(), regions));
    }

    public UnreadNotices on(IntervalRange range, NoticeTopic topic) {
        return on(range, List.of(), Set.of(topic));
    }

    /**
     * Those that may change a fact which other notices gave: one of those notices itself, one that cites them, or one
     * that cites nothing, states nothing, and may be about the same thing.
     */
    public UnreadNotices disputing(
            Set<String> sources, NoticeTopic topic, OffsetDateTime from, OffsetDateTime to, List<Region> regions) {
        return where(notice -> sources.contains(notice.number())
                || !Collections.disjoint(sources, notice.cites())
                || (notice.cites().isEmpty()
                        && !notice.reading().statementTopics().contains(topic)
                        && notice.bearsOn(Set.of(topic), from.minusSeconds(1), to.plusSeconds(1), regions)));
    }

    public UnreadNotices where(Predicate<UnreadNotice> wanted) {
        return all.isEmpty()
                ? this
                : new UnreadNotices(all.stream().filter(wanted).toList());
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** The doubt that they leave about a figure; none if there is no such notice. */
    public List<Doubt> disputes() {
        return doubts(Doubt.Kind.DISPUTED, "disputed by ");
    }

    /** The doubt that they leave about whether a list is complete. */
    public List<Doubt> mayAddMore() {
        return doubts(Doubt.Kind.PARTIAL, "may be incomplete, given ");
    }

    private List<Doubt> doubts(Doubt.Kind kind, String lead) {
        List<String> numbers = all.stream().map(UnreadNotice::number).distinct().toList();
        String which =
                numbers.size() == 1 ? "unread notice " + numbers.get(0) : Text.count(numbers.size(), "unread notice");
        return all.isEmpty() ? List.of() : List.of(new Doubt(kind, lead + which, describe(), evidence()));
    }

    /** The first few, in sentences. */
    public String describe() {
        return all.stream().limit(MAX_NAMED).map(UnreadNotice::describe).collect(Collectors.joining(" "))
                + (all.size() > MAX_NAMED ? " So may " + Text.count(all.size() - MAX_NAMED, "more notice") + "." : "");
    }

    /** What an answer lacks because of them, and what to do; nothing if there is no such notice. */
    public Stream<String> toSettle() {
        return all.isEmpty() ? Stream.empty() : Stream.of(describe() + " " + UnreadNotice.REMEDY);
    }

    /** The notices that {@link #describe} names. */
    public List<Evidence> evidence() {
        return Evidence.of(
                all.stream().limit(MAX_NAMED).map(UnreadNotice::recorded).toList());
    }
}
