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
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Administered price periods (NER 3.14.2) and market suspension (3.14.3). */
final class PricingRegimeWordings {
    private static final Pattern ADMINISTERED =
            Prose.pattern("^ ?ADMINISTERED PRICE PERIOD (?<verb>DECLARED|ENDS) in (?<region>[A-Z1 ]{2,20}) region");
    private static final Pattern COMMENCES = Prose.pattern(
            "administered price period will commence at the (?:trading|dispatch) interval starting " + Prose.TIME);
    private static final Pattern ENDS =
            Prose.pattern("administered price period declared [^\\n]{0,100}will end at " + Prose.TIME);
    private static final Pattern MARKET = Prose.pattern("\\bAP (?:STARTED|ENDED) for ([A-Z ]{1,40}?) in ");
    private static final Pattern CAP = Prose.pattern("\\(APC\\) of (-?\\d{1,9}(?:\\.\\d{1,5})?) \\$/MWh");
    private static final Pattern FLOOR = Prose.pattern("\\(AFP\\) of (-?\\d{1,9}(?:\\.\\d{1,5})?) \\$/MWh");

    private static final Pattern SUSPENSION =
            Prose.pattern("^ ?AEMO declares the spot market (?<verb>suspended|resumed) in (?<regions>[A-Z1, ]{2,120}?)"
                    + "(?: with [^\\n]{0,120}?)? from (?:Trading|Dispatch) Interval (?:ending )?" + Prose.TIME);

    private PricingRegimeWordings() {}

    static List<Event> facts(Notice notice) {
        return Stream.concat(
                        Prose.find(ADMINISTERED, notice.whole())
                                .flatMap(heading -> administered(heading, notice))
                                .stream(),
                        Prose.find(SUSPENSION, notice.whole())
                                .flatMap(declared -> suspension(declared, notice))
                                .stream())
                .toList();
    }

    private static Optional<Event> administered(Matcher heading, Notice notice) {
        String words = notice.whole();
        boolean started = heading.group("verb").equalsIgnoreCase("DECLARED");
        return Prose.find(started ? COMMENCES : ENDS, words)
                .map(when -> new AdministeredPricingChanged(
                        notice.at(),
                        Region.parse(heading.group("region")),
                        Prose.find(MARKET, words).map(market -> market.group(1)).orElse(null),
                        started,
                        Prose.time(when, notice),
                        price(CAP, words),
                        price(FLOOR, words),
                        notice.id()));
    }

    private static @Nullable BigDecimal price(Pattern wording, String words) {
        return Prose.find(wording, words)
                .map(price -> Decimals.parse(price.group(1)))
                .orElse(null);
    }

    private static Optional<Event> suspension(Matcher declared, Notice notice) {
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
                DispatchInterval.ending(Prose.time(declared, notice)),
                notice.id()));
    }
}
