package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticePhrases.DAY;
import static org.gridledger.market.nem.notice.NoticePhrases.NAME;
import static org.gridledger.market.nem.notice.NoticePhrases.NUMBER;
import static org.gridledger.market.nem.notice.NoticePhrases.PERIOD;
import static org.gridledger.market.nem.notice.NoticePhrases.REGIONS;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticePhrases.UNDER_RULE;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.StatedAmount;

/** Units declared non-conforming (NER 3.8.23). */
final class NonConformanceNoticeReader {
    private static final Pattern DECLARED =
            pattern("AEMO (?:has declared|declares) the following (?:generating )?unit(?:s|\\(s\\))? as non-conforming"
                    + UNDER_RULE + "?:?");
    private static final Pattern UNIT = pattern("Units? ?: ?(?<unit>" + NAME + ")\\nDuration ?: ?(?:from )?(?:" + PERIOD
            + "|" + TIME + " (?:until|to) further notice)(?:\\nAmount ?: ?" + NUMBER + " ?MW)?");
    private static final Pattern BACKGROUND =
            anyOf("NON-CONFORMANCE " + REGIONS + " " + DAY, "Constraints? ?: ?NC[-_]\\S+");

    private NonConformanceNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        notice.passOver(BACKGROUND);
        return notice.stated(DECLARED).isEmpty()
                ? List.of()
                : notice.allStated(UNIT).stream()
                        .map(unit -> unit(unit, notice))
                        .toList();
    }

    private static ConditionStatement unit(Matcher unit, NoticeWording notice) {
        boolean closed = unit.group("first") != null;
        NoticeTime time = closed ? notice.period(unit) : notice.actualTime(unit);
        return ConditionStatement.starts(ConditionKind.NON_CONFORMANCE, notice.regions(), time.start())
                .until(closed ? time.end() : null)
                .about(unit.group("unit"))
                .with(Optional.ofNullable(unit.group("number"))
                        .map(any -> new StatedAmount("amount", NoticeWording.number(unit), StatedAmount.MW)));
    }
}
