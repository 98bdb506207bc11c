package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.MINIMUM_SYSTEM_LOAD;
import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.NUMBER;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;

/** Actual minimum system load conditions. A forecast of one is a warning, and stays text. */
final class MinimumLoadNoticeReader {
    private static final Pattern ACTUAL = pattern("\\bactual\\b.{0,50}?\\bMSL ?(?<level>[123])\\b");
    private static final Pattern CANCELLED = pattern("\\bcancell?(?:ation|ed)\\b" + GAP + " (?:at|from) " + TIME);
    private static final Pattern SINCE =
            pattern("(?:\\bactual\\b|demand (?:is|has been|fell) below)(?<between>" + GAP + ") (?:from|since) " + TIME);
    private static final Pattern FORECAST_END = pattern("forecast to (?:exist|continue) until " + TIME);

    private MinimumLoadNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        return NoticePatterns.find(ACTUAL, notice.subject())
                .map(subject -> Integer.parseInt(subject.group("level")))
                .flatMap(level -> (notice.isCancellation() ? end(notice) : start(notice, level))
                        .map(statement -> statement.atLevel(level)))
                .stream()
                .toList();
    }

    /** A subject left as AEMO's template, "[Forecast, Actual]", can only end the condition that its notice cites. */
    private static Optional<ConditionStatement> end(NoticeWording notice) {
        List<Region> regions = isForecast(notice.subject()) ? List.of() : notice.regions();
        return notice.stated(CANCELLED)
                .map(match -> ConditionStatement.ends(
                        MINIMUM_SYSTEM_LOAD, regions, notice.actualTime(match).end()));
    }

    private static Optional<ConditionStatement> start(NoticeWording notice, int level) {
        if (isForecast(notice.subject())) {
            return Optional.empty();
        }
        Pattern threshold = pattern("\\bMSL ?" + level + " ?(?::|-(?= )) ?" + NUMBER + " ?MW");
        return Optional.of(notice.stated(SINCE)
                .filter(match -> !isForecast(match.group("between")))
                .map(match -> ConditionStatement.starts(
                        MINIMUM_SYSTEM_LOAD,
                        notice.regions(),
                        notice.actualTime(match).start()))
                .orElseGet(() -> ConditionStatement.holds(MINIMUM_SYSTEM_LOAD, notice.regions()))
                .forecastUntil(notice.find(FORECAST_END)
                        .map(end -> notice.time(end).end())
                        .orElse(null))
                .with(notice.amount(threshold, "demand threshold", StatedAmount.MW)));
    }

    private static boolean isForecast(String words) {
        return words.toLowerCase(Locale.ROOT).contains("forecast");
    }
}
