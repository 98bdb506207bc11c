package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.FORECAST_LACK_OF_RESERVE;
import static org.gridledger.market.nem.ConditionKind.LACK_OF_RESERVE;
import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.NUMBER;
import static org.gridledger.market.nem.notice.NoticeWording.PERIOD;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.text.BadInput;

/** Actual and forecast lack of reserve (NER 4.8.4): declarations, updates and cancellations. */
final class ReserveNoticeReader {
    private static final String NAME =
            "\\b(?<type>actual|forecast) (?:lack of reserve (?:level )?(?:[123] )?)?\\(?LOR ?(?<level>[123])\\b\\)?";
    private static final Pattern NAMED = pattern(NAME);
    private static final Pattern CANCELLED = pattern(NAME + " conditions?(?<where>" + GAP
            + ") (?:is|are|was|has been) (?:now )?cancell?ed" + "(?: (?:at|from|as of) " + TIME + "|\\.|$)");
    private static final Pattern DECLARED = pattern(
            "(?:AEMO (?:declares|has declared) an? (?=actual)|\\ban (?=actual [^.]{0,50}(?:has been|is|was) declared))"
                    + NAME + "(?<where>" + GAP + ") (?:from|at|since) " + TIME);
    private static final Pattern CONTINUES = pattern(NAME + " condition(?<where>" + GAP
            + ") (?:has been updated|is continuing|continues|is (?:now )?forecast to (?:exist|continue))");
    private static final Pattern EXISTED = pattern("\\b(?:has )?existed (?:from|since) " + TIME);
    private static final Pattern FORECAST_END = pattern("forecast to (?:exist|continue) until " + TIME);
    private static final Pattern FORECAST =
            pattern("(?:AEMO (?:declares|has declared) an? (?=forecast)|\\bthe (?=forecast" + GAP
                    + " has been updated))" + NAME + " conditions?(?<where>" + GAP + ")\\bfollowing\\b");
    private static final Pattern FORECAST_PERIOD = pattern("\\bfrom " + PERIOD);

    private static final Pattern REQUIRED = pattern("reserves? require(?:ment|d) (?:is|was) " + NUMBER + " ?MW");
    private static final Pattern AVAILABLE = pattern("reserves? available (?:is|was) " + NUMBER + " ?MW");
    private static final Pattern INTERRUPTED =
            pattern("maximum load [^.]{0,60}?interrupted is (?:up to )?" + NUMBER + " ?MW");

    private ReserveNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        Optional<Matcher> cancelled = notice.stated(CANCELLED);
        if (cancelled.isPresent() || notice.isCancellation()) {
            return cancelled.map(match -> cancellation(match, notice)).stream().toList();
        }
        return notice.stated(FORECAST)
                .map(match -> forecast(match, notice))
                .orElseGet(() -> actual(notice).stream().toList());
    }

    private static ConditionStatement cancellation(Matcher match, NoticeWording notice) {
        List<Region> regions = notice.regionsIn(match.group("where"));
        if (isActual(match)) {
            BadInput.unless(match.group("time") != null, "the cancellation has no time.");
            return ConditionStatement.ends(
                            LACK_OF_RESERVE, regions, notice.actualTime(match).end())
                    .atLevel(level(match, notice));
        }
        // AEMO sometimes dates a forecast's cancellation by the day forecast (98737). It is cancelled once published.
        OffsetDateTime at = match.group("time") == null
                ? notice.issued()
                : MarketTime.earlier(notice.time(match).end(), notice.issued());
        return ConditionStatement.ends(FORECAST_LACK_OF_RESERVE, regions, at).atLevel(level(match, notice));
    }

    private static Optional<ConditionStatement> actual(NoticeWording notice) {
        Optional<Matcher> declared =
                notice.stated(DECLARED).filter(match -> NoticePatterns.isCertain(match.group("where")));
        return declared.or(() -> notice.stated(CONTINUES).filter(ReserveNoticeReader::isActual))
                .map(match -> {
                    List<Region> regions = notice.regionsIn(match.group("where"));
                    ConditionStatement statement = declared.or(() -> notice.stated(EXISTED))
                            .map(start -> ConditionStatement.starts(
                                    LACK_OF_RESERVE,
                                    regions,
                                    notice.actualTime(start).start()))
                            .orElseGet(() -> ConditionStatement.holds(LACK_OF_RESERVE, regions));
                    return withAmounts(statement, notice.text())
                            .atLevel(level(match, notice))
                            .forecastUntil(notice.find(FORECAST_END)
                                    .map(end -> notice.time(end).end())
                                    .orElse(null));
                });
    }

    /** One statement for each period, with the figures that follow it. */
    private static List<ConditionStatement> forecast(Matcher heading, NoticeWording notice) {
        List<Region> regions = notice.regionsIn(heading.group("where"));
        List<ConditionStatement> periods = new ArrayList<>();
        for (String part : notice.text().substring(heading.end()).split("(?i)(?=\\bfrom\\s\\d)", -1)) {
            Matcher period = FORECAST_PERIOD.matcher(part);
            if (period.lookingAt()) {
                NoticeTime span = notice.period(period);
                BadInput.unless(span.dated(), "a forecast could be for any day.");
                periods.add(
                        withAmounts(ConditionStatement.starts(FORECAST_LACK_OF_RESERVE, regions, span.start()), part)
                                .until(span.end())
                                .atLevel(level(heading, notice)));
            }
        }
        return periods;
    }

    private static ConditionStatement withAmounts(ConditionStatement statement, String words) {
        return statement
                .with(megawatts(REQUIRED, "reserve required", words))
                .with(megawatts(AVAILABLE, "reserve available", words))
                .with(megawatts(INTERRUPTED, "most load to be interrupted", words));
    }

    private static Optional<StatedAmount> megawatts(Pattern pattern, String name, String words) {
        return NoticePatterns.find(pattern, words)
                .map(match -> new StatedAmount(name, NoticeWording.number(match), StatedAmount.MW));
    }

    private static boolean isActual(Matcher name) {
        return name.group("type").equalsIgnoreCase("actual");
    }

    /** A notice whose subject gives another level than its text, or calls a forecast actual, is refused. */
    private static int level(Matcher name, NoticeWording notice) {
        NoticePatterns.find(NAMED, notice.subject())
                .ifPresent(subject -> BadInput.unless(
                        subject.group("level").equals(name.group("level")) && isActual(subject) == isActual(name),
                        "the subject and the text name different conditions."));
        return Integer.parseInt(name.group("level"));
    }
}
