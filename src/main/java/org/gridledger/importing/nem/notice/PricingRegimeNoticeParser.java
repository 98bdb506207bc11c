package org.gridledger.importing.nem.notice;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.AdministeredPricingChanged;
import org.gridledger.events.NoticeEvent.MarketSuspensionChanged;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.notice.NoticePatterns;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Administered price periods (NER 3.14.2) and market suspension (3.14.3). */
final class PricingRegimeNoticeParser {
    private static final Pattern ADMINISTERED = NoticePatterns.pattern(
            "^ ?ADMINISTERED PRICE PERIOD (?<verb>DECLARED|ENDS) in (?<region>[A-Z1 ]{2,20}) region");
    private static final Pattern COMMENCES = NoticePatterns.pattern(
            "administered price period will commence at the (?:trading|dispatch) interval starting "
                    + NoticePatterns.TIME);
    private static final Pattern ENDS = NoticePatterns.pattern(
            "administered price period declared [^\\n]{0,100}will end at " + NoticePatterns.TIME);
    private static final Pattern MARKET = NoticePatterns.pattern("\\bAP (?:STARTED|ENDED) for ([A-Z ]{1,40}?) in ");
    private static final Pattern CAP = NoticePatterns.pattern("\\(APC\\) of (-?\\d{1,9}(?:\\.\\d{1,5})?) \\$/MWh");
    private static final Pattern FLOOR = NoticePatterns.pattern("\\(AFP\\) of (-?\\d{1,9}(?:\\.\\d{1,5})?) \\$/MWh");

    private static final Pattern SUSPENSION = NoticePatterns.pattern(
            "^ ?AEMO declares the spot market (?<verb>suspended|resumed) in (?<regions>[A-Z1, ]{2,120}?)"
                    + "(?: with [^\\n]{0,120}?)? from (?:Trading|Dispatch) Interval (?:ending )?"
                    + NoticePatterns.TIME);

    private PricingRegimeNoticeParser() {}

    static List<Event> facts(MarketNotice notice) {
        return Stream.concat(
                        NoticePatterns.find(ADMINISTERED, notice.whole())
                                .flatMap(heading -> administered(heading, notice))
                                .stream(),
                        NoticePatterns.find(SUSPENSION, notice.whole())
                                .flatMap(declared -> suspension(declared, notice))
                                .stream())
                .toList();
    }

    private static Optional<Event> administered(Matcher heading, MarketNotice notice) {
        String words = notice.whole();
        boolean started = heading.group("verb").equalsIgnoreCase("DECLARED");
        return NoticePatterns.find(started ? COMMENCES : ENDS, words)
                .map(when -> new AdministeredPricingChanged(
                        notice.at(),
                        Region.parse(heading.group("region")),
                        NoticePatterns.find(MARKET, words)
                                .map(market -> market.group(1))
                                .orElse(null),
                        started,
                        NoticePatterns.time(when, notice.at()),
                        price(CAP, words),
                        price(FLOOR, words),
                        notice.id()));
    }

    private static @Nullable BigDecimal price(Pattern wording, String words) {
        return NoticePatterns.find(wording, words)
                .map(price -> Decimals.parse(price.group(1)))
                .orElse(null);
    }

    private static Optional<Event> suspension(Matcher declared, MarketNotice notice) {
        List<Optional<Region>> named = Pattern.compile(",? and |, ?")
                .splitAsStream(declared.group("regions"))
                .map(Region::find)
                .toList();
        if (named.isEmpty() || named.contains(Optional.empty())) {
            return Optional.empty();
        }
        return Optional.of(new MarketSuspensionChanged(
                notice.at(),
                named.stream().flatMap(Optional::stream).sorted().toList(),
                declared.group("verb").equalsIgnoreCase("suspended"),
                DispatchInterval.ending(NoticePatterns.time(declared, notice.at())),
                notice.id()));
    }
}
