package org.gridledger.projections.nem.notices;

import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.HeldMonths;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.NoticeReading;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.jspecify.annotations.Nullable;

/**
 * A standing notice, with the statements of it that count.
 *
 * @param replaced the earlier notices whose place it takes, as their correction
 * @param cites the notices that it cites, and those that were cited by any that it replaces
 * @param correctedBy the correction that takes its place
 */
public record ReadNotice(
        Recorded<NoticeIssued> recorded,
        NoticeReading reading,
        List<Recorded<NoticeIssued>> replaced,
        List<String> cites,
        @Nullable Recorded<NoticeIssued> correctedBy) {
    /**
     * How far either side of a range notices are read. It is the longest time for which any condition is presumed to
     * hold, so that none that is presumed can be missed.
     */
    public static final Duration MARGIN = Duration.ofDays(14);

    private record OfDay(LocalDate day) implements HistoryFunction<List<ReadNotice>> {
        @Override
        public List<ReadNotice> apply(History history) {
            return under(history, NoticeEvent.TOPIC.during(IntervalRange.ofDay(day)));
        }
    }

    /** Those published between two times, in order, and then any later corrections of them. */
    public static List<ReadNotice> between(History history, OffsetDateTime from, OffsetDateTime to) {
        List<ReadNotice> published = byDay(history, from, to, OfDay::new, tag -> under(history, tag), ReadNotice::at);

        published.addAll(read(
                history,
                published.stream()
                        .flatMap(notice -> Stream.ofNullable(notice.correctedBy))
                        .filter(later -> later.at().isAfter(to))
                        .distinct()
                        .toList()));
        return published;
    }

    /**
     * Something of each notice published between two times, both included, taken a day at a time.
     *
     * @param under gives the same as {@code ofDay}, for the notices under a tag
     */
    static <T> List<T> byDay(
            History history,
            OffsetDateTime from,
            OffsetDateTime to,
            Function<LocalDate, HistoryFunction<List<T>>> ofDay,
            Function<Tag, List<T>> under,
            Function<T, OffsetDateTime> at) {
        OffsetDateTime known = MarketTime.earlier(to, Objects.requireNonNullElse(history.asOf(), to));
        Tag wanted = NoticeEvent.TOPIC.between(from, MarketTime.later(from, known));
        List<T> found = new ArrayList<>();
        for (LocalDate day : daysOf(history, wanted)) {
            Tag whole = NoticeEvent.TOPIC.during(IntervalRange.ofDay(day));
            Tag needed =
                    new Tag(wanted.topic(), Math.max(wanted.from(), whole.from()), Math.min(wanted.to(), whole.to()));
            for (T each : history.resultOf(ofDay.apply(day), () -> under.apply(needed))) {
                if (NoticeEvent.TOPIC.at(at.apply(each)).overlaps(needed)) {
                    found.add(each);
                }
            }
        }
        return found;
    }

    /** The days that a tag spans, less the months of a long span that hold no notice. */
    private static List<LocalDate> daysOf(History history, Tag wanted) {
        LocalDate first = DispatchInterval.covering(wanted.from()).day();
        LocalDate last = DispatchInterval.covering(wanted.to()).day();
        List<YearMonth> held = last.isAfter(first.plusMonths(3)) ? HeldMonths.within(history.log(), wanted) : null;
        return first.datesUntil(last.plusDays(1))
                .filter(day -> held == null || held.contains(YearMonth.from(day)))
                .toList();
    }

    public static List<ReadNotice> under(History history, Tag tag) {
        return read(history, history.select(tag, NoticeIssued.class));
    }

    /** Those that declare a scheduling error in a range, however long after it they were published. */
    public static List<ReadNotice> declaringErrorsIn(History history, IntervalRange range) {
        return read(history, LaterNotices.declaringErrorsIn(history, range));
    }

    /** The notices that declared an error in a range and were then cancelled, with those that cancelled them. */
    public static List<Recorded<NoticeIssued>> cancelledDeclarations(History history, IntervalRange range) {
        return history.standing(LaterNotices.mentioningSchedulingErrors(history, range.from())).stream()
                .filter(notice -> declaresErrorIn(NoticeCorrections.of(history).readingOf(notice), range))
                .flatMap(notice -> NoticeCorrections.of(history).cancellationsOf(notice).stream()
                        .flatMap(cancellation -> Stream.of(notice, cancellation)))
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

    boolean declaresErrorIn(IntervalRange range) {
        return declaresErrorIn(reading, range);
    }

    private static boolean declaresErrorIn(NoticeReading reading, IntervalRange range) {
        return reading.conditions().stream()
                .anyMatch(stated -> stated.kind() == ConditionKind.SCHEDULING_ERROR
                        && Objects.requireNonNull(stated.from()).isBefore(range.to())
                        && Objects.requireNonNull(stated.to()).isAfter(range.from()));
    }

    public String number() {
        return recorded.event().notice();
    }

    /** The notice, and those that it replaces. */
    public List<Recorded<NoticeIssued>> sources() {
        return Stream.concat(replaced.stream(), Stream.of(recorded)).toList();
    }

    public OffsetDateTime at() {
        return recorded.at();
    }
}
