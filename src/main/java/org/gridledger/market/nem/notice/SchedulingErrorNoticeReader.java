package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.PERIOD;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.Region;

/** AEMO's declaration of a scheduling error (NER 3.8.24) for one dated period. With no region, it is for them all. */
final class SchedulingErrorNoticeReader {
    private static final Pattern DECLARED =
            pattern("AEMO (?:has )?(?:declare[sd]|determined) (?:that )?a scheduling error\\b(?<rest>" + GAP
                    + ")(?:\\.\\s|\\.?\\z)");
    private static final Pattern AFFECTED = pattern("\\b(?:from|for|between|in|affected|affecting) " + PERIOD);
    private static final Pattern ONE_INTERVAL =
            pattern("\\b(?:for|in) (?=(?:the )?(?:trading interval|dispatch interval|[TD]I) )" + NoticeWording.TIME
                    + "(?=\\.|$)");

    private SchedulingErrorNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        Optional<Matcher> declared = notice.stated(DECLARED)
                .filter(match -> NoticePatterns.isCertain(match.group("rest").replace("until", "to")));
        if (declared.isEmpty() || AFFECTED.matcher(notice.text()).results().count() > 1) {
            return List.of();
        }
        List<Region> regions = notice.regions().isEmpty() ? NamedRegions.ALL : notice.regions();
        return notice
                .find(AFFECTED)
                // "Intervals 0805 and 0900" are two intervals, not those between them.
                .filter(match -> !match.group().matches("(?is)(?!between).*\\band\\b.*"))
                .map(notice::period)
                .or(() -> NoticePatterns.find(ONE_INTERVAL, declared.get().group("rest"))
                        .map(notice::time))
                .filter(NoticeTime::dated)
                .map(period -> ConditionStatement.starts(ConditionKind.SCHEDULING_ERROR, regions, period.start())
                        .until(period.end()))
                .stream()
                .toList();
    }
}
