package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.ADMINISTERED_PRICING;
import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.NUMBER;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.jspecify.annotations.Nullable;

/** Administered price periods (NER 3.14.2). Each is declared to the end of its trading day, at 04:00. */
final class AdministeredPriceNoticeReader {
    private static final Pattern HEADING =
            pattern("^ADMINISTERED PRICE PERIOD (?:DECLARED|ENDS|ENDED) in (?<where>.{2,40}?) region");
    private static final Pattern COMMENCES =
            pattern("administered price period (?:will commence|(?:has )?commenced) (?:at|from) " + TIME);
    private static final Pattern ENDS =
            pattern("administered price period declared" + GAP + " (?:will end|(?:has )?ended) at " + TIME);
    private static final Pattern CAP = pattern("\\(APC\\) of \\$?" + NUMBER + " ?\\$?/MWh");
    private static final Pattern FLOOR = pattern("\\(AFP\\) of \\$?" + NUMBER + " ?\\$?/MWh");
    private static final int TRADING_DAY_START_HOUR = 4;

    private AdministeredPriceNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        List<Region> regions = notice.regionsIn(
                notice.find(HEADING).map(heading -> heading.group("where")).orElse(""));
        return notice
                .stated(COMMENCES)
                .map(match -> notice.time(match).start())
                .map(from -> ConditionStatement.starts(ADMINISTERED_PRICING, regions, from)
                        .until(notice.mentions("end of that trading day") ? endOfTradingDay(from) : null)
                        .with(notice.amount(CAP, "price cap", StatedAmount.PRICE))
                        .with(notice.amount(FLOOR, "price floor", StatedAmount.PRICE)))
                .or(() -> notice.stated(ENDS)
                        .map(match -> ConditionStatement.ends(
                                ADMINISTERED_PRICING,
                                regions,
                                notice.time(match).end())))
                .map(statement -> statement.about(market(notice)))
                .stream()
                .toList();
    }

    private static @Nullable String market(NoticeWording notice) {
        if (notice.mentions("for energy in", "uncapped spot price")) {
            return "energy";
        }
        return notice.mentions("for market ancillary services", "uncapped market ancillary") ? "FCAS" : null;
    }

    private static OffsetDateTime endOfTradingDay(OffsetDateTime time) {
        return NoticeTime.midnight(time.minusHours(TRADING_DAY_START_HOUR).toLocalDate())
                .plusDays(1)
                .plusHours(TRADING_DAY_START_HOUR);
    }
}
