package org.gridledger.market.nem.notice;

import static org.gridledger.market.nem.ConditionKind.MARKET_SUSPENSION;
import static org.gridledger.market.nem.notice.NoticeWording.GAP;
import static org.gridledger.market.nem.notice.NoticeWording.TIME;
import static org.gridledger.market.nem.notice.NoticeWording.pattern;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Text;

/** Suspension of the spot market (NER 3.14.3 to 3.14.5): its declaration, changes of pricing regime, and resumption. */
final class SuspensionNoticeReader {
    private static final String DECLARES = "AEMO (?:declares|has declared) (?:that )?the ";
    private static final String WHERE = "(?<where>" + GAP + ")";
    private static final String FROM = " (?:with effect )?(?:from|at) " + TIME;
    private static final Pattern SUSPENDED = pattern("(?:" + DECLARES
            + "spot market (?:to be |is )?suspended|AEMO has suspended the spot market)" + WHERE + FROM);
    private static final Pattern ENDS =
            pattern("\\bsuspension of the spot market" + WHERE + " (?:will end|(?:has )?ended|ends) at " + TIME);
    private static final Pattern RESUMED =
            pattern("\\bspot market (?:(?:is|has|will be|to be) )?(?:resumed|will resume)" + WHERE + FROM);
    private static final Pattern REMAINS =
            pattern("\\bspot market remains suspended in" + WHERE + "(?:" + FROM + "|\\.)");
    private static final Pattern REGIME = pattern("\\bwith (?<regime>(?:\\w+ ){1,4}Pricing)\\b");
    private static final Pattern REGIME_CHANGE = NoticePatterns.pattern(
            "^(?<where>[\\w ]{2,20}?) from [\\w ]{3,50}? to (?<regime>[\\w ]{3,50}? Pricing)\\b");

    private SuspensionNoticeReader() {}

    static List<ConditionStatement> read(NoticeWording notice) {
        return certain(notice, ENDS)
                .map(match -> ConditionStatement.ends(
                        MARKET_SUSPENSION, regions(match), notice.time(match).end()))
                .or(() -> certain(notice, RESUMED)
                        .map(match -> ConditionStatement.ends(
                                MARKET_SUSPENSION,
                                regions(match),
                                notice.time(match).start())))
                .or(() -> certain(notice, SUSPENDED)
                        .map(match -> ConditionStatement.starts(
                                        MARKET_SUSPENSION,
                                        regions(match),
                                        notice.time(match).start())
                                .noting(NoticePatterns.find(REGIME, match.group("where"))
                                        .map(regime -> regime(regime) + " applies.")
                                        .orElse(null))))
                .map(List::of)
                .or(() -> notice.stated(REMAINS).map(match -> continuing(match, notice)))
                .orElse(List.of());
    }

    private static Optional<Matcher> certain(NoticeWording notice, Pattern wording) {
        return notice.stated(wording).filter(match -> NoticePatterns.isCertain(match.group("where")));
    }

    /** One statement for each new pricing regime, with the regions that change to it. */
    private static List<ConditionStatement> continuing(Matcher remains, NoticeWording notice) {
        Map<String, List<Region>> byRegime = new LinkedHashMap<>();
        for (Matcher change = REGIME_CHANGE.matcher(notice.text()); change.find(); ) {
            byRegime.computeIfAbsent(regime(change), regime -> new ArrayList<>())
                    .addAll(regions(change));
        }
        if (byRegime.isEmpty() || remains.group("time") == null) {
            return List.of(ConditionStatement.holds(MARKET_SUSPENSION, regions(remains)));
        }
        String from = MarketTime.plain(notice.time(remains).start());
        return byRegime.entrySet().stream()
                .map(regime -> ConditionStatement.holds(MARKET_SUSPENSION, List.copyOf(regime.getValue()))
                        .noting(regime.getKey() + " applies from " + from + "."))
                .toList();
    }

    private static String regime(Matcher match) {
        return Text.capitalised(match.group("regime").replace('\n', ' ').toLowerCase(Locale.ROOT));
    }

    private static List<Region> regions(Matcher match) {
        String where = match.group("where").replace('\n', ' ');
        return where.matches("(?i).*\\ball (?:NEM )?regions\\b(?!.*\\bexcept).*")
                ? NamedRegions.ALL
                : where.contains("except") ? List.of() : NamedRegions.in(where);
    }
}
