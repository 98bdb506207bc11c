package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.FORECAST_LACK_OF_RESERVE;
import static org.gridledger.market.nem.ConditionKind.LACK_OF_RESERVE;
import static org.gridledger.market.nem.notice.NoticePhrases.ANY_TIME;
import static org.gridledger.market.nem.notice.NoticePhrases.NOTICES;
import static org.gridledger.market.nem.notice.NoticePhrases.NUMBER;
import static org.gridledger.market.nem.notice.NoticePhrases.OPEN_ENDED;
import static org.gridledger.market.nem.notice.NoticePhrases.PERIOD;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticePhrases.UNDER_RULE;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.text.BadInput;

/** Actual and forecast lack of reserve (NER 4.8.4): declarations, updates and cancellations. */
final class ReserveNoticeReader {
    private static final String KIND =
            "(?<type>actual|forecast) (?:lack of reserve (?:level )?(?:[123] )?)?\\(?LOR ?(?<level>[123])\\b\\)?";
    private static final String CONDITION = KIND + "(?: conditions?)?";
    private static final String WHICH =
            "(?:" + UNDER_RULE + "|" + PLACE + "| (?:advised |declared )?in " + NOTICES + "){0,3}";
    private static final String UPDATED = " has been updated(?: at " + ANY_TIME + ")?";
    private static final String THE_ACTUAL = "(?:The (?=actual)" + CONDITION + WHICH + "|It)";

    private static final Pattern NAMED = pattern("\\b" + KIND);
    private static final Pattern CANCELLED = pattern("The " + CONDITION + WHICH
            + " (?:is|are|was|has been) (?:now )?cancell?ed(?: (?:at|from|as of) " + TIME + ")?");
    private static final Pattern DECLARED =
            pattern("(?:AEMO (?:declares|has declared) an|An(?=[^.]{0,60} declared)) (?=actual)"
                    + CONDITION + "(?: (?:has been|is|was) declared)?" + WHICH
                    + " (?:(?:from )?" + PERIOD + "|(?:from|at|since) " + TIME + OPEN_ENDED + ")");
    private static final Pattern CONTINUES = pattern("The (?=actual)" + CONDITION + WHICH + "(?:" + UPDATED
            + "(?: to the following)?:?| is continuing| continues| is (?:now )?forecast to (?:exist|continue) until "
            + ANY_TIME + ")");
    private static final Pattern EXISTED = pattern(THE_ACTUAL + " (?:has )?existed (?:from|since) " + TIME);
    private static final Pattern FORECAST_END =
            pattern(THE_ACTUAL + " is (?:now )?forecast to (?:exist|continue) until " + TIME);
    private static final Pattern FORECAST =
            pattern("(?:AEMO (?:declares|has declared) a|The(?=[\\s\\S]{0,200} has been updated)) (?=forecast)"
                    + CONDITION + WHICH + "(?: for|" + UPDATED + " to) the following(?: period(?:s|\\(s\\))?)?:?");
    private static final Pattern FORECAST_UPDATED = pattern("The (?=forecast)" + CONDITION + WHICH + UPDATED);
    private static final Pattern FORECAST_PERIOD = pattern("(?:\\[?\\d{1,2}\\.?\\]? )?From " + PERIOD);
    private static final Pattern REQUIRED =
            pattern("The (?:forecast )?(?:capacity )?reserves? require(?:ment|d) (?:is|was) " + NUMBER + " ?MW");
    private static final Pattern AVAILABLE = pattern("The (?:minimum )?(?:capacity )?reserves? available (?:is|was) "
            + NUMBER + " ?MW(?: (?:from|at) " + ANY_TIME + ")?");
    private static final Pattern INTERRUPTED =
            pattern("The maximum load (?:\\(other than interruptible loads\\) )?(?:forecast )?"
                    + "to be interrupted is (?:up to )?" + NUMBER + " ?MW(?: (?:from|at) " + ANY_TIME + ")?");
    private static final Pattern BACKGROUND = anyOf(
            "AEMO is seeking an? (?:immediate )?market response",
            "An insufficient market response may require AEMO to implement an AEMO intervention event",
            "AEMO has not yet estimated the latest time at which it would need to intervene through an AEMO intervention event",
            "AEMO estimates the latest time at which it would need to intervene through an AEMO intervention event is "
                    + ANY_TIME,
            "Customer load shedding of non-interruptible load is occurring" + PLACE
                    + " as a result of a shortfall of available capacity reserves",
            "The Actual LOR ?[123] condition is not forecast in Pre[-\\s]?Dispatch");

    private ReserveNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        Optional<Matcher> cancelled = notice.stated(CANCELLED);
        if (cancelled.isPresent()) {
            return List.of(cancellation(cancelled.get(), notice));
        }
        notice.passOver(BACKGROUND);
        return notice.stated(FORECAST)
                .map(match -> forecast(match, notice))
                .orElseGet(() -> actual(notice).stream().toList());
    }

    private static ConditionStatement cancellation(Matcher match, NoticeWording notice) {
        List<Region> regions = notice.regionsIn(match.group());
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
        Optional<Matcher> declared = notice.stated(DECLARED);
        return declared.or(() -> notice.stated(CONTINUES)).map(match -> {
            List<Region> regions = notice.regionsIn(match.group());
            ConditionStatement statement = declared.isPresent() && match.group("first") != null
                    ? forPeriod(notice.period(match), regions, notice)
                    : declared.or(() -> aboutTheSame(EXISTED, match, notice))
                            .map(start -> ConditionStatement.starts(
                                    LACK_OF_RESERVE,
                                    regions,
                                    notice.actualTime(start).start()))
                            .orElseGet(() -> ConditionStatement.holds(LACK_OF_RESERVE, regions))
                            .forecastUntil(aboutTheSame(FORECAST_END, match, notice)
                                    .map(end -> notice.time(end).end())
                                    .orElse(null));
            return withAmounts(statement, 0, notice.text().length(), notice).atLevel(level(match, notice));
        });
    }

    /** An end that is still to come is only expected. */
    private static ConditionStatement forPeriod(NoticeTime period, List<Region> regions, NoticeWording notice) {
        BadInput.unless(!period.start().isAfter(notice.issued()), "the start is after the notice.");
        ConditionStatement started = ConditionStatement.starts(LACK_OF_RESERVE, regions, period.start());
        return period.end().isAfter(notice.issued())
                ? started.forecastUntil(period.end())
                : started.until(period.end());
    }

    /** A further statement, which is refused if it names another level or region than the main one. */
    private static Optional<Matcher> aboutTheSame(Pattern further, Matcher main, NoticeWording notice) {
        Optional<Matcher> found = notice.stated(further);
        found.ifPresent(match -> BadInput.unless(
                (match.group("level") == null || match.group("level").equals(main.group("level")))
                        && notice.regionsIn(main.group()).containsAll(NamedRegions.in(match.group())),
                "two sentences name different conditions."));
        return found;
    }

    /** One statement for each period, with the figures that follow it. */
    private static List<ConditionStatement> forecast(Matcher heading, NoticeWording notice) {
        List<Region> regions = notice.regionsIn(heading.group());
        aboutTheSame(FORECAST_UPDATED, heading, notice);
        List<Matcher> stated = notice.allStated(FORECAST_PERIOD);
        List<ConditionStatement> periods = new ArrayList<>();
        for (int i = 0; i < stated.size(); i++) {
            NoticeTime span = notice.period(stated.get(i));
            BadInput.unless(span.dated(), "a forecast could be for any day.");
            periods.add(withAmounts(
                            ConditionStatement.starts(FORECAST_LACK_OF_RESERVE, regions, span.start()),
                            stated.get(i).end(),
                            i + 1 < stated.size()
                                    ? stated.get(i + 1).start()
                                    : notice.text().length(),
                            notice)
                    .until(span.end())
                    .atLevel(level(heading, notice)));
        }
        return periods;
    }

    /** Adds the figures that are stated between two places in the text. */
    private static ConditionStatement withAmounts(
            ConditionStatement statement, int from, int to, NoticeWording notice) {
        BiFunction<Pattern, String, Optional<StatedAmount>> megawatts =
                (pattern, name) -> notice.sentences().statements(pattern, from, to).stream()
                        .findFirst()
                        .map(match -> {
                            notice.sentences().take(match);
                            return new StatedAmount(name, NoticeWording.number(match), StatedAmount.MW);
                        });
        return statement
                .with(megawatts.apply(REQUIRED, "reserve required"))
                .with(megawatts.apply(AVAILABLE, "reserve available"))
                .with(megawatts.apply(INTERRUPTED, "most load to be interrupted"));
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
