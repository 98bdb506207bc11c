package org.gridledger.projections.nem.notices;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;

/**
 * Finds the few notices that bear on a time long before them. Each search gives a short list of positions, so an answer
 * about that time depends on the list and not on every notice since.
 */
public final class LaterNotices {
    /** Later notices are searched a year at a time, so that few are in memory together. Any from this year on are searched at once. */
    private static final int FIRST_YEAR_NOT_SPLIT = 2040;

    /** Citations are looked up for this many of a notice's last digits at once. */
    private static final int GROUPED_DIGITS = 3;

    private LaterNotices() {}

    /** A search of the far-reaching notices from the start of a year onwards. */
    public sealed interface FromYear<T> extends HistoryFunction<T> {
        int year();
    }

    public static Stream<FromYear<?>> fromYear(int year) {
        return Stream.of(new Citations(year), new Unread(year), new OnSchedulingErrors(year));
    }

    /** The standing ones, by each number that they cite. */
    record Citations(int year) implements FromYear<Map<String, List<Long>>> {
        @Override
        public Map<String, List<Long>> apply(History history) {
            Map<String, List<Long>> citing = new TreeMap<>();
            for (Recorded<NoticeIssued> later : history.standing(known(history, year))) {
                NoticeCorrections.of(history)
                        .readingOf(later)
                        .links()
                        .cites()
                        .forEach(cited -> citing.computeIfAbsent(cited, any -> new ArrayList<>())
                                .add(later.position()));
            }
            return citing;
        }
    }

    private record CitationsOf(int year, String firstDigits)
            implements HistoryFunction.Steady<Map<String, List<Long>>> {
        @Override
        public Map<String, List<Long>> apply(History history) {
            Citations all = new Citations(year);
            Map<String, List<Long>> citing = new TreeMap<>(history.shared(all, () -> history.resultOf(all)));
            citing.keySet().removeIf(number -> !firstDigitsOf(number).equals(firstDigits));
            return citing;
        }
    }

    /** An unread notice, the second of its publication, and the earliest second that it may bear on. */
    record Reach(long position, long atSecond, long fromSecond) {}

    /** The standing ones that leave a doubt. */
    record Unread(int year) implements FromYear<List<Reach>> {
        @Override
        public List<Reach> apply(History history) {
            return reachesOf(history, history.standing(known(history, year)));
        }
    }

    /** Those that mention a scheduling error, with any that have been retracted, since a retraction that is not surely read leaves a doubt. */
    record OnSchedulingErrors(int year) implements FromYear<List<Recorded<NoticeIssued>>> {
        @Override
        public List<Recorded<NoticeIssued>> apply(History history) {
            return known(history, year).stream()
                    .filter(notice -> NoticeCorrections.of(history)
                            .readingOf(notice)
                            .topics()
                            .contains(NoticeTopic.SCHEDULING_ERROR))
                    .toList();
        }
    }

    private record UnreadAfter(IntervalRange range) implements HistoryFunction.Steady<List<Long>> {
        @Override
        public List<Long> apply(History history) {
            OffsetDateTime end = range.to().plus(ReadNotice.MARGIN);
            return Stream.concat(
                            history.resultOf(new Unread(yearOf(range.from()))).stream()
                                    .filter(reach -> reach.atSecond() >= end.toEpochSecond()),
                            reachesOf(history, aboutSchedulingErrors(history, range)).stream())
                    .filter(reach -> reach.fromSecond() <= end.toEpochSecond())
                    .map(Reach::position)
                    .toList();
        }
    }

    private record Declaring(IntervalRange range) implements HistoryFunction.Steady<List<Long>> {
        @Override
        public List<Long> apply(History history) {
            return history.standing(mentioningSchedulingErrors(history, range.from())).stream()
                    .filter(notice ->
                            NoticeCorrections.of(history).applyTo(notice).declaresErrorIn(range))
                    .map(Recorded::position)
                    .toList();
        }
    }

    /** The standing far-reaching notices that cite a notice. */
    static List<Recorded<NoticeIssued>> citing(History history, Recorded<NoticeIssued> notice) {
        String number = notice.event().notice();
        CitationsOf group = new CitationsOf(yearOf(notice.at()), firstDigitsOf(number));
        return at(history, history.shared(group, () -> history.resultOf(group)).getOrDefault(number, List.of()));
    }

    /** The unread notices that may bear on a range, or on a notice near it, however long after it they were published. */
    static List<Recorded<NoticeIssued>> unreadAfter(History history, IntervalRange range) {
        return at(history, history.resultOf(new UnreadAfter(range)));
    }

    /** The notices that declare a scheduling error in a range, however long after it they were published. */
    static List<Recorded<NoticeIssued>> declaringErrorsIn(History history, IntervalRange range) {
        return at(history, history.resultOf(new Declaring(range)));
    }

    static List<Recorded<NoticeIssued>> mentioningSchedulingErrors(History history, OffsetDateTime since) {
        OnSchedulingErrors all = new OnSchedulingErrors(yearOf(since));
        return history.shared(all, () -> history.resultOf(all)).stream()
                .filter(notice -> !notice.at().isBefore(since))
                .toList();
    }

    /** The standing notices from a range onwards that mention a scheduling error, and those that cite them. */
    static List<Recorded<NoticeIssued>> aboutSchedulingErrors(History history, IntervalRange range) {
        Set<Recorded<NoticeIssued>> found = new LinkedHashSet<>();
        Deque<Recorded<NoticeIssued>> pending = new ArrayDeque<>(mentioningSchedulingErrors(history, range.from()));
        while (!pending.isEmpty()) {
            Recorded<NoticeIssued> next = pending.remove();
            if (found.add(next)) {
                pending.addAll(NoticeCorrections.of(history).laterCiting(next));
            }
        }
        return history.standing(List.copyOf(found));
    }

    /** A notice reaches back to the earliest time that it may be about, and to the earliest notice that its citations lead to. */
    private static List<Reach> reachesOf(History history, List<Recorded<NoticeIssued>> notices) {
        return notices.stream()
                .flatMap(notice -> NoticeStatus.of(history, notice).unread().stream())
                .map(unread -> new Reach(
                        unread.recorded().position(),
                        unread.recorded().at().toEpochSecond(),
                        Stream.concat(
                                        unread.concerns().stream().map(UnreadNotice.Concern::from),
                                        unread.cites().stream()
                                                .flatMap(
                                                        cited -> NoticeCorrections.of(history).copiesOf(cited).stream())
                                                .map(Recorded::at))
                                .mapToLong(OffsetDateTime::toEpochSecond)
                                .min()
                                .orElseThrow()))
                .toList();
    }

    private static List<Recorded<NoticeIssued>> known(History history, int firstYear) {
        record Known(int firstYear) {}
        return history.shared(new Known(firstYear), () -> {
            List<Recorded<Event>> found = new ArrayList<>();
            OffsetDateTime start = IntervalRange.startOf(LocalDate.ofYearDay(firstYear, 1));
            for (; start.getYear() < FIRST_YEAR_NOT_SPLIT; start = start.plusYears(1)) {
                found.addAll(history.log()
                        .farReachingNotices(NoticeEvent.TOPIC.between(
                                start, start.plusYears(1).minusSeconds(1))));
            }
            found.addAll(history.log().farReachingNotices(NoticeEvent.TOPIC.since(start)));
            return Recorded.only(NoticeIssued.class, found).stream()
                    .filter(history::isKnown)
                    .toList();
        });
    }

    private static List<Recorded<NoticeIssued>> at(History history, List<Long> positions) {
        return history.at(positions, NoticeIssued.class);
    }

    private static int yearOf(OffsetDateTime time) {
        return MarketTime.NEM.of(time).getYear();
    }

    private static String firstDigitsOf(String number) {
        return number.substring(0, Math.max(0, number.length() - GROUPED_DIGITS));
    }
}
