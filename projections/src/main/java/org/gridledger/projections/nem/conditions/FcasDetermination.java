package org.gridledger.projections.nem.conditions;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.FcasPriceOutcome;
import org.gridledger.market.nem.notice.FcasPriceStatement;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * AEMO's latest word on the ancillary service prices of some intervals, in every region. Energy prices are not changed
 * by it.
 *
 * @param to for one that is until further notice, a day after its notice or the start of the next
 * @param incorrectInputs whether a notice among its evidence finds manifestly incorrect inputs
 */
@PublicName("FcasDetermination")
public record FcasDetermination(
        OffsetDateTime from,
        OffsetDateTime to,
        FcasPriceOutcome outcome,
        boolean incorrectInputs,
        String message,
        List<Evidence> evidence) {

    private record Stated(FcasPriceStatement statement, ReadNotice notice) {}

    /** Those that cover any interval of a range, in time order. */
    public static List<FcasDetermination> during(History history, IntervalRange range) {
        TreeMap<OffsetDateTime, List<Stated>> byStart = new TreeMap<>();
        for (ReadNotice notice : ReadNotice.between(
                history, range.from().minusDays(1), range.to().plus(ReadNotice.MARGIN))) {
            notice.reading()
                    .fcasPrices()
                    .forEach(statement -> byStart.computeIfAbsent(statement.from(), start -> new ArrayList<>())
                            .add(new Stated(statement, notice)));
        }
        return byStart.entrySet().stream()
                .map(each -> latestOf(each.getValue(), byStart.higherKey(each.getKey())))
                .filter(found -> found.from.isBefore(range.to()) && found.to.isAfter(range.from()))
                .toList();
    }

    private static FcasDetermination latestOf(List<Stated> stated, @Nullable OffsetDateTime next) {
        Stated last = stated.get(stated.size() - 1);
        FcasPriceStatement latest = last.statement;
        boolean incorrectInputs = stated.stream()
                .anyMatch(each ->
                        each.notice.reading().fcasPrices().stream().anyMatch(FcasPriceStatement::incorrectInputs));
        OffsetDateTime lapses = last.notice.at().plusDays(1);
        return new FcasDetermination(
                latest.from(),
                Objects.requireNonNullElse(latest.to(), next == null ? lapses : MarketTime.earlier(next, lapses)),
                latest.outcome(),
                incorrectInputs,
                new FcasPriceStatement(latest.from(), latest.to(), latest.outcome(), incorrectInputs).describe(),
                Evidence.of(stated.stream().map(each -> each.notice.recorded()).toList()));
    }

    /** The doubts about a range's FCAS prices: from unread notices, and from any word that they are or may be replaced, which a file may not show. */
    public static List<Doubt> disputes(UnreadNotices near, List<FcasDetermination> all, IntervalRange range) {
        return Stream.concat(
                        near
                                .on(range, List.of(), Set.of(NoticeTopic.PRICES, NoticeTopic.FCAS_PRICES))
                                .disputes()
                                .stream(),
                        all.stream()
                                .filter(found -> found.outcome != FcasPriceOutcome.STAND
                                        && new IntervalRange(found.from, found.to).overlaps(range))
                                .map(found -> Doubt.disputed(
                                        found.message + " The prices that are held may be from before that.",
                                        found.evidence)))
                .toList();
    }

    public static List<Doubt> disputes(History history, IntervalRange range) {
        return disputes(UnreadNotices.near(history, range), during(history, range), range);
    }
}
