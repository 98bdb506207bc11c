package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticeWording.NUMBER;
import static org.gridledger.market.nem.notice.NoticeWording.PERIOD;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.StatedAmount;

/** Units declared non-conforming (NER 3.8.23). */
final class NonConformanceNoticeReader {
    private static final Pattern DECLARED = pattern("\\bdeclare[sd] the following .{0,40}?\\bnon-conforming");
    private static final Pattern BEFORE_UNIT = pattern("(?=^Units? ?:)");
    private static final Pattern UNIT = NoticePatterns.pattern("^Units? ?: ?(?<unit>.{1,60})$");
    private static final Pattern CLOSED = pattern("^Duration ?: ?(?:from )?" + PERIOD);
    private static final Pattern OPEN = pattern("^Duration ?: ?(?:from )?" + TIME + " (?:until|to) further notice");
    private static final Pattern AMOUNT = pattern("^Amount ?: ?" + NUMBER + " ?MW");

    private NonConformanceNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        return notice.stated(DECLARED).isEmpty()
                ? List.of()
                : BEFORE_UNIT
                        .splitAsStream(notice.text())
                        .flatMap(part -> unit(part, notice).stream())
                        .toList();
    }

    private static Optional<ConditionStatement> unit(String part, NoticeWording notice) {
        Function<NoticeTime, ConditionStatement> starting =
                time -> ConditionStatement.starts(ConditionKind.NON_CONFORMANCE, notice.regions(), time.start());
        return NoticePatterns.find(UNIT, part)
                .flatMap(unit -> NoticePatterns.find(CLOSED, part)
                        .map(notice::period)
                        .map(period -> starting.apply(period).until(period.end()))
                        .or(() -> NoticePatterns.find(OPEN, part)
                                .map(notice::actualTime)
                                .map(starting))
                        .map(statement -> statement
                                .about(unit.group("unit"))
                                .with(NoticePatterns.find(AMOUNT, part)
                                        .map(amount -> new StatedAmount(
                                                "amount", NoticeWording.number(amount), StatedAmount.MW)))));
    }
}
