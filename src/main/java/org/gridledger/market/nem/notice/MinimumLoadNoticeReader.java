package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.MINIMUM_SYSTEM_LOAD;
import static org.gridledger.market.nem.notice.NoticePhrases.DAY;
import static org.gridledger.market.nem.notice.NoticePhrases.NOTICES;
import static org.gridledger.market.nem.notice.NoticePhrases.NUMBER;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.REGIONS;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;

/** Actual minimum system load conditions. A forecast of one is a warning, and stays text. */
final class MinimumLoadNoticeReader {
    private static final Pattern ACTUAL = pattern("\\bactual\\b.{0,50}?\\bMSL ?(?<level>[123])\\b");
    private static final String LEVEL = "(?:Minimum System Load (?:\\(MSL\\) )?)?\\(?MSL ?(?<level>[123])\\)?";
    private static final Pattern CANCELLED =
            pattern("(?:Cancellation ?- ?|The )(?:Actual )?" + LEVEL + "(?: condition| event)?(?: ?- ?" + REGIONS + "|"
                    + PLACE + ")?(?: (?:is|was|has been) cancell?ed)? (?:at|from) " + TIME);
    private static final Pattern HOLDS = pattern("(?:An Actual (?=[^.]{0,60} (?:exists|has been declared))"
            + "|(?:The )?demand (?:is|has been|fell) below the )" + LEVEL
            + " (?:condition (?:exists|has been declared)|threshold)" + PLACE + "?(?: (?:from|since) " + TIME + ")?");
    private static final Pattern FORECAST_END =
            pattern("(?:It|The (?:Actual )?" + LEVEL + " condition) is forecast to (?:exist|continue) until " + TIME);
    private static final Pattern THRESHOLD = pattern("(?:- ?)?" + LEVEL + " ?(?::|-(?= )) ?" + NUMBER + " ?MW");
    private static final Pattern BACKGROUND = anyOf(
            "AEMO has detected that there is an elevated risk of insufficient demand to maintain a secure operating state"
                    + PLACE + "(?: on " + DAY + ")?",
            "The advisory MSL thresholds are:?",
            "Demand refers to Operational Demand that excludes contribution from Significant Non-Scheduled Generation"
                    + "(?:: see definitions at \\S+)?",
            "Refer to " + NOTICES + " for " + LEVEL);

    private MinimumLoadNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        notice.passOver(BACKGROUND);
        return NoticePatterns.find(ACTUAL, notice.subject())
                .map(subject -> subject.group("level"))
                .flatMap(level -> notice.stated(notice.isCancellation() ? CANCELLED : HOLDS)
                        .filter(match -> match.group("level").equals(level))
                        .flatMap(match ->
                                notice.isCancellation() ? Optional.of(end(match, notice)) : start(match, notice))
                        .map(statement -> statement.atLevel(Integer.parseInt(level))))
                .stream()
                .toList();
    }

    /** A subject left as AEMO's template, "[Forecast, Actual]", can only end the condition that its notice cites. */
    private static ConditionStatement end(Matcher match, NoticeWording notice) {
        return ConditionStatement.ends(
                MINIMUM_SYSTEM_LOAD,
                isForecast(notice) ? List.of() : notice.regionsIn(match.group()),
                notice.actualTime(match).end());
    }

    private static Optional<ConditionStatement> start(Matcher match, NoticeWording notice) {
        if (isForecast(notice)) {
            return Optional.empty();
        }
        List<Region> regions = notice.regionsIn(match.group());
        return Optional.of((match.group("time") == null
                        ? ConditionStatement.holds(MINIMUM_SYSTEM_LOAD, regions)
                        : ConditionStatement.starts(
                                MINIMUM_SYSTEM_LOAD,
                                regions,
                                notice.actualTime(match).start()))
                .forecastUntil(notice.statedEnd(FORECAST_END))
                .with(notice.allStated(THRESHOLD).stream()
                        .filter(threshold -> threshold.group("level").equals(match.group("level")))
                        .findFirst()
                        .map(threshold -> new StatedAmount(
                                "demand threshold", NoticeWording.number(threshold), StatedAmount.MW))));
    }

    private static boolean isForecast(NoticeWording notice) {
        return notice.subject().toLowerCase(Locale.ROOT).contains("forecast");
    }
}
