package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticePhrases.CLAUSE;
import static org.gridledger.market.nem.notice.NoticePhrases.PERIOD;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticePhrases.UNDER_RULE;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;

/** AEMO's declaration of a scheduling error (NER 3.8.24) for one dated period. With no region, it is for them all. */
final class SchedulingErrorNoticeReader {
    private static final String ASIDES = "(?:" + UNDER_RULE + "|" + PLACE + "){0,2}";
    private static final Pattern DECLARED = pattern("(?:(?:Under|In accordance with) " + CLAUSE + ",? )?"
            + "AEMO (?:has )?(?:declare[sd]|determined) (?:that )?a scheduling error" + ASIDES
            + "(?: (?:has )?occurred)?" + ASIDES + "(?: (?:(?:from|for|in|affected|affecting) )?" + PERIOD
            + "(?:,? \\(?inclusive\\)?)?"
            + "| (?:for|in) (?=(?:the )?(?:trading interval|dispatch interval|[TD]I) )" + TIME + ")" + ASIDES
            + "(?:,? (?:only )?(?:in the intervals )?(?:when|whenever|where|in which) (?:the )?constraint equation "
            + "(?<equation>[A-Z#$]\\S{2,60}) (?:was binding|bound))?");

    private SchedulingErrorNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        return notice.allStated(DECLARED).stream()
                .map(match -> declared(match, notice))
                .distinct()
                .toList();
    }

    private static ConditionStatement declared(Matcher match, NoticeWording notice) {
        NoticeTime period = match.group("first") == null ? notice.time(match) : notice.period(match);
        BadInput.unless(
                period.dated()
                        && period.start().isBefore(notice.issued())
                        && period.end().isBefore(period.start().plusYears(IntervalRange.MAX_YEARS)),
                "the period could be on any day, or cannot be right.");
        String equation = match.group("equation");
        List<Region> regions = notice.regionsIn(
                notice.text().substring(match.start(), equation == null ? match.end() : match.start("equation")));
        return ConditionStatement.starts(
                        ConditionKind.SCHEDULING_ERROR, regions.isEmpty() ? NamedRegions.ALL : regions, period.start())
                .until(period.end())
                .about(ConditionStatement.whereBound(equation));
    }
}
