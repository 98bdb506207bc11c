package org.gridledger.projections.nem.screen;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Threshold;
import org.gridledger.market.nem.Threshold.Rule;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.nem.screen.RegionResult.Fcas;
import org.gridledger.projections.nem.screen.RegionResult.Move;
import org.gridledger.text.Decimals;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** One region's test for one interval (SO_OP_3705, Appendix B): price and flow, or else FCAS. Every comparison is strict. */
final class AutomatedTest {
    private static final LocalDate CHECKED_UNTIL = LocalDate.of(2025, 1, 1);
    private static final int ANCILLARY_SERVICES = 10;

    private final Thresholds thresholds;
    private final DispatchInterval interval;
    private final Region region;
    private final ScreenInputs before;
    private final ScreenInputs now;
    private final Move price;
    private final @Nullable Fcas fcas;
    private @Nullable List<Move> flows;
    private boolean indicative;

    AutomatedTest(
            Thresholds thresholds, DispatchInterval interval, Region region, ScreenInputs before, ScreenInputs now) {
        this.thresholds = thresholds;
        this.interval = interval;
        this.region = region;
        this.before = before;
        this.now = now;
        this.price = priceMove();
        this.fcas = fcasVolume();
    }

    Region region() {
        return region;
    }

    Move price() {
        return price;
    }

    @Nullable
    Fcas fcas() {
        return fcas;
    }

    YesNoUnknown fires() {
        return ThreeValuedLogic.or(priceAndFlow(), fcas == null ? YesNoUnknown.NO : fcas.exceeded());
    }

    /** The flows are not looked at unless the price may have moved enough. */
    YesNoUnknown priceAndFlow() {
        return price.exceeded() == YesNoUnknown.NO ? YesNoUnknown.NO : ThreeValuedLogic.and(price.exceeded(), flow());
    }

    YesNoUnknown flow() {
        return flows().stream().map(Move::exceeded).reduce(isolated(flows()), ThreeValuedLogic::or);
    }

    List<Move> flows() {
        if (flows == null) {
            flows = flowMoves();
        }
        return flows;
    }

    RegionResult result() {
        List<Move> moves = flows();
        return new RegionResult(region, fires(), indicative, price, flow(), moves, fcas);
    }

    /** The price must move by a multiple of the smaller of the two prices, which counts as no less than a minimum. */
    private Move priceMove() {
        BigDecimal was = before.prices().get(region);
        BigDecimal is = now.prices().get(region);
        BigDecimal ratio = threshold(Rule.PRICE_RATIO, null).orElseThrow();
        BigDecimal minimum = threshold(Rule.PRICE_MINIMUM, null).orElseThrow();
        BigDecimal allowed = was == null || is == null
                ? null
                : Decimals.canonical(ratio.multiply(minimum.max(was.abs().min(is.abs()))));
        return Move.of("price", was, is, allowed);
    }

    private List<Move> flowMoves() {
        Set<String> links = new TreeSet<>();
        for (String link : thresholds.interconnectorsOf(region)) {
            if (isExpected(link)) {
                links.add(link);
            }
        }
        for (ScreenInputs run : List.of(before, now)) {
            for (String link : run.flows().keySet()) {
                if (!links.contains(link) && mayConnect(link)) {
                    links.add(link);
                }
            }
        }
        List<Move> moves = new ArrayList<>(links.size());
        for (String link : links) {
            BigDecimal limit = threshold(Rule.FLOW_CHANGE, link).orElse(null);
            moves.add(Move.of(link, before.flows().get(link), now.flows().get(link), limit));
        }
        return List.copyOf(moves);
    }

    /** A link that only the user's rows name is not missed before they begin, since it may not have been built. */
    private boolean isExpected(String link) {
        return Thresholds.BUILT_IN.interconnectorsOf(region).contains(link)
                || thresholds
                        .nearest(Rule.FLOW_CHANGE, region, link, interval)
                        .filter(row -> row.hasBegunBy(interval))
                        .isPresent();
    }

    /** A link whose ends nobody has given could touch any region. */
    private boolean mayConnect(String link) {
        return Interconnector.find(link)
                .map(known -> known.connects(region))
                .orElseGet(() -> thresholds.interconnectorsOf(region).contains(link)
                        || thresholds.added().stream().noneMatch(row -> link.equals(row.interconnector())));
    }

    /** With no flow on any link in either interval, the price test alone decides. */
    private static YesNoUnknown isolated(List<Move> flows) {
        YesNoUnknown isolated = YesNoUnknown.YES;
        for (Move link : flows) {
            isolated = ThreeValuedLogic.and(isolated, ThreeValuedLogic.and(isZero(link.before()), isZero(link.now())));
        }
        return isolated;
    }

    private static YesNoUnknown isZero(@Nullable BigDecimal mw) {
        if (mw == null) {
            return YesNoUnknown.UNKNOWN;
        }
        return mw.signum() == 0 ? YesNoUnknown.YES : YesNoUnknown.NO;
    }

    private @Nullable Fcas fcasVolume() {
        Threshold row =
                thresholds.nearest(Rule.FCAS_VOLUME, region, null, interval).orElseThrow();
        if (!row.hasBegunBy(interval)) {
            return null;
        }
        Map<String, BigDecimal> services = new TreeMap<>(now.fcasMw().getOrDefault(region, Map.of()));
        return services.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(largest -> new Fcas(
                        largest.getKey(),
                        largest.getValue(),
                        row.value(),
                        largest.getValue().compareTo(row.value()) > 0
                                ? YesNoUnknown.YES
                                : services.size() < ANCILLARY_SERVICES ? YesNoUnknown.UNKNOWN : YesNoUnknown.NO))
                .orElse(new Fcas(null, null, row.value(), YesNoUnknown.UNKNOWN));
    }

    /** The procedure has had later versions than the one that was read. A row dated since then is the user's own. */
    private boolean mayBeOutdated(Threshold row) {
        return row.from().isBefore(CHECKED_UNTIL) && !interval.day().isBefore(CHECKED_UNTIL);
    }

    private Optional<BigDecimal> threshold(Rule rule, @Nullable String link) {
        Optional<Threshold> row = thresholds.nearest(rule, region, link, interval);
        indicative |= row.isPresent() && (!row.get().hasBegunBy(interval) || mayBeOutdated(row.get()));
        return row.map(Threshold::value);
    }
}
