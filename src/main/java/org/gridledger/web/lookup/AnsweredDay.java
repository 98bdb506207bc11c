package org.gridledger.web.lookup;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridledger.app.Answer;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.jspecify.annotations.Nullable;

/**
 * The answers for a day's intervals, as JSON without the position that opens each.
 *
 * @param position the ledger's size when they were worked out
 * @param dependsOn they hold until an event comes with a tag that overlaps one of these
 */
record AnsweredDay(long position, List<Tag> dependsOn, CompressedJsonArray answers) implements View {
    private static final long SECONDS = (long) DispatchInterval.PER_DAY * DispatchInterval.SECONDS;

    /** The end of the first interval of day 0. */
    private static final long FIRST_END_SECOND = DispatchInterval.SECONDS
            - (long) MarketTime.NEM.ofEpochSecond(0).getOffset().getTotalSeconds();

    /** Days are those of NEM time, within which intervals share their notices and invocations. */
    static long numberOf(DispatchInterval interval) {
        return Math.floorDiv(interval.endSecond() - FIRST_END_SECOND, SECONDS);
    }

    static AnsweredDay of(long number, History whole) {
        DispatchInterval first = new DispatchInterval(FIRST_END_SECOND + number * SECONDS);
        IntervalRange day = IntervalRange.of(first, first.plus(DispatchInterval.PER_DAY - 1));
        DayLog log = new DayLog(whole, day);
        History history = new History(log, null, whole.thresholds());
        byte[] opening = opening(history.position());
        List<byte[]> answers = new ArrayList<>();
        for (DispatchInterval interval : day.intervals()) {
            int reads = log.readsByPosition();
            byte[] json = Answer.json(new IntervalQuery(interval).answer(history));
            boolean lasting = log.readsByPosition() == reads
                    && Arrays.equals(json, 0, opening.length, opening, 0, opening.length);
            answers.add(lasting ? Arrays.copyOfRange(json, opening.length, json.length) : new byte[0]);
        }
        return new AnsweredDay(history.position(), log.dependencies(), new CompressedJsonArray(answers));
    }

    /** Null for an answer that any write may change, such as that for a review with no decision. */
    byte @Nullable [] json(DispatchInterval interval, long size) {
        int index = (int) (Math.floorMod(interval.endSecond() - FIRST_END_SECOND, SECONDS) / DispatchInterval.SECONDS);
        return answers.isEmpty(index) ? null : answers.after(opening(size), index);
    }

    boolean isChangedBy(Map<String, List<Tag>> newTagsByTopic) {
        return dependsOn.stream()
                .anyMatch(own -> newTagsByTopic.getOrDefault(own.topic(), List.of()).stream()
                        .anyMatch(own::overlaps));
    }

    private static byte[] opening(long position) {
        return ("{\"position\":" + position + ",").getBytes(StandardCharsets.US_ASCII);
    }
}
