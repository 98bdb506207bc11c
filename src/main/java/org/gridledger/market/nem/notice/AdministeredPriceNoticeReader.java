package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.ADMINISTERED_PRICING;
import static org.gridledger.market.nem.notice.NoticePhrases.ANY_NUMBER;
import static org.gridledger.market.nem.notice.NoticePhrases.CLAUSE;
import static org.gridledger.market.nem.notice.NoticePhrases.NOTICES;
import static org.gridledger.market.nem.notice.NoticePhrases.NUMBER;
import static org.gridledger.market.nem.notice.NoticePhrases.PLACE;
import static org.gridledger.market.nem.notice.NoticePhrases.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.anyOf;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.market.nem.TradingDay;
import org.jspecify.annotations.Nullable;

/** Administered price periods (NER 3.14.2). Each is declared to the end of its trading day, at 04:00. */
final class AdministeredPriceNoticeReader {
    private static final Pattern HEADING = pattern("ADMINISTERED PRICE PERIOD (?:DECLARED|ENDS|ENDED)" + PLACE);
    private static final String OPENING = "(?:In accordance with " + CLAUSE + ", )?";
    private static final Pattern COMMENCES = pattern(OPENING
            + "(?:AEMO has determined that )?an administered price period (?:will commence|(?:has )?commenced)" + PLACE
            + "? (?:at|from) " + TIME + "(?<wholeDay> and will continue through to the end of that trading day)?");
    private static final Pattern ENDS = pattern(OPENING
            + "(?:AEMO is notifying market partici?pants that )?the administered price period(?: declared)?" + PLACE
            + "?(?: in " + NOTICES + ")? (?:will end|(?:has )?ended) at " + TIME);
    private static final String PRICES = "(?:(?:spot|dispatch|energy) prices|all market ancillary service prices)";
    private static final String APPLIES = NUMBER + " ?\\$?/MWh(?: AFP)? will apply to (?:" + PRICES
            + "|all (?:trading|dispatch) intervals during this administered price period)";
    private static final Pattern CAP = pattern("An administered price cap \\(APC\\) of \\$?" + APPLIES);
    private static final Pattern FLOOR = pattern("An administered floor price \\(AFP\\) of \\$?" + APPLIES);
    private static final String SUM = "the rolling sum of the uncapped (?:spot|market ancillary"
            + "(?: (?:Lower|Raise) \\w{1,6},?){0,10} services?(?:\\(s\\))?) prices";
    private static final Pattern BACKGROUND = anyOf(
            "AEMO has determined that " + SUM + PLACE
                    + " over the previous \\d+ (?:trading|dispatch) intervals has exceeded"
                    + " (?:\\d times )?the cumulative price threshold \\(CPT\\) of \\$" + ANY_NUMBER,
            "This APC will apply to " + PRICES + "(?: and to " + PRICES + ")?" + PLACE,
            "AEMO will continue to monitor " + SUM + " and issue further market notices as required");

    private AdministeredPriceNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        String heading = notice.stated(HEADING).map(Matcher::group).orElse("");
        notice.passOver(BACKGROUND);
        return notice
                .stated(COMMENCES)
                .map(match -> start(match, notice.regionsIn(heading + " " + match.group()), notice))
                .or(() -> notice.stated(ENDS)
                        .map(match -> ConditionStatement.ends(
                                ADMINISTERED_PRICING,
                                notice.regionsIn(heading + " " + match.group()),
                                notice.time(match).end())))
                .map(statement -> statement.about(market(notice)))
                .stream()
                .toList();
    }

    private static ConditionStatement start(Matcher match, List<Region> regions, NoticeWording notice) {
        OffsetDateTime from = notice.time(match).start();
        return ConditionStatement.starts(ADMINISTERED_PRICING, regions, from)
                .until(match.group("wholeDay") == null ? null : endOfTradingDay(from))
                .with(notice.amount(CAP, "price cap", StatedAmount.PRICE))
                .with(notice.amount(FLOOR, "price floor", StatedAmount.PRICE));
    }

    private static @Nullable String market(NoticeWording notice) {
        if (notice.mentions("for energy in", "uncapped spot price")) {
            return "energy";
        }
        return notice.mentions("for market ancillary services", "uncapped market ancillary") ? "FCAS" : null;
    }

    private static OffsetDateTime endOfTradingDay(OffsetDateTime time) {
        return TradingDay.containing(time).range().to();
    }
}
