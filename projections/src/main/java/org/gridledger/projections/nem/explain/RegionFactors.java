package org.gridledger.projections.nem.explain;

import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.DEMAND_MW;
import static org.gridledger.market.nem.block.BlockColumn.EXPORT_LIMIT_MW;
import static org.gridledger.market.nem.block.BlockColumn.IMPORT_LIMIT_MW;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.WindAndSolar;
import org.gridledger.projections.nem.limits.LinkLimit;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The factors that are about a whole region: demand, wind and solar, other available generation, and limits on imports.
 *
 * @param counted the availability that the factors about units already account for
 */
record RegionFactors(Comparison comparison, List<UnitFactors.Counted> counted) {
    private static final Qualified<BigDecimal> UNKNOWN = Qualified.exact(null);

    /** How far something fell since the earlier interval, and short of the forecast. */
    private record Falls(Qualified<BigDecimal> sinceBefore, Qualified<BigDecimal> againstForecast) {}

    Stream<PriceFactor> all() {
        return Stream.of(
                        demand().stream(),
                        supply(),
                        comparison.data().links.of(comparison.region(), comparison.interval()).stream()
                                .filter(LinkLimit::limitsImports)
                                .flatMap(limit -> importLimit(limit).stream()))
                .flatMap(some -> some);
    }

    private History history() {
        return comparison.data().history;
    }

    private Optional<PriceFactor> demand() {
        MarketData.Cited was = comparison.data().demand(comparison.region(), comparison.earlier());
        MarketData.Cited now = comparison.data().demand(comparison.region(), comparison.interval());
        return factor(
                PriceFactor.Kind.DEMAND,
                null,
                "Demand",
                new Falls(
                        Qualified.minus(was.figure(), now.figure()),
                        Qualified.minus(BlockRow.figureOf(comparison.forecast(), DEMAND_MW, history()), now.figure())),
                " It was " + now.figure().text(StatedAmount::wholeMegawatts) + ".",
                Evidence.merged(was.evidence(), now.evidence()),
                comparison.forecast());
    }

    /** Available generation includes wind and solar, and the availability of the units that fell or rebid, so those are taken out of it. */
    private Stream<PriceFactor> supply() {
        BlockRow was = comparison.data().supply(comparison.region(), comparison.earlier());
        BlockRow now = comparison.data().supply(comparison.region(), comparison.interval());
        BlockRow forecast = comparison.forecast();
        if (now == null) {
            return Stream.empty();
        }
        Falls farms = new Falls(
                was == null ? UNKNOWN : WindAndSolar.fall(was, now, history()),
                forecast == null ? UNKNOWN : WindAndSolar.fall(forecast, now, history()));
        Falls whole = new Falls(
                Qualified.minus(
                        BlockRow.figureOf(was, AVAILABLE_MW, history()),
                        BlockRow.figureOf(now, AVAILABLE_MW, history())),
                Qualified.minus(
                        BlockRow.figureOf(forecast, AVAILABLE_MW, history()),
                        BlockRow.figureOf(now, AVAILABLE_MW, history())));
        Falls otherFarms = new Falls(
                rest(farms.sinceBefore, part -> !part.againstForecast() && part.ofWindOrSolar()),
                rest(farms.againstForecast, part -> part.againstForecast() && part.ofWindOrSolar()));
        Falls other = new Falls(
                otherThan(whole.sinceBefore, farms.sinceBefore, false),
                otherThan(whole.againstForecast, farms.againstForecast, true));
        // If only one comparison can tell wind and solar apart, the other would count them again.
        boolean mixed = farms.sinceBefore.isKnown() != farms.againstForecast.isKnown();
        Falls comparable = mixed
                ? new Falls(
                        farms.sinceBefore.isKnown() ? other.sinceBefore : UNKNOWN,
                        farms.againstForecast.isKnown() ? other.againstForecast : UNKNOWN)
                : other;
        List<Evidence> evidence = BlockRow.evidenceOf(Stream.of(was, now));
        boolean isWhole = comparable.equals(whole);
        return Stream.concat(
                factor(
                        PriceFactor.Kind.WIND_AND_SOLAR,
                        null,
                        otherFarms.equals(farms)
                                ? "Available wind and solar"
                                : "Apart from the farms that fell, available wind and solar",
                        otherFarms,
                        " It was " + WindAndSolar.in(now, history()).text(StatedAmount::wholeMegawatts)
                                + (otherFarms.equals(farms) ? "." : " in all."),
                        evidence,
                        forecast)
                        .stream(),
                factor(
                        PriceFactor.Kind.AVAILABLE_GENERATION,
                        null,
                        isWhole ? "Available generation" : "Apart from the other factors, available generation",
                        comparable,
                        " It was "
                                + BlockRow.figureOf(now, AVAILABLE_MW, history())
                                        .text(StatedAmount::wholeMegawatts) + (isWhole ? "." : " in all."),
                        evidence,
                        forecast)
                        .stream());
    }

    private Qualified<BigDecimal> otherThan(
            Qualified<BigDecimal> whole, Qualified<BigDecimal> farms, boolean againstForecast) {
        return rest(
                farms.isKnown() ? Qualified.minus(whole, farms) : whole,
                part -> part.againstForecast() == againstForecast && !(part.ofWindOrSolar() && farms.isKnown()));
    }

    /** A fall, less the parts that other factors account for. A part that was not measured takes no more than is left. */
    private Qualified<BigDecimal> rest(Qualified<BigDecimal> fall, Predicate<UnitFactors.Counted> wanted) {
        return fall.map(whole -> {
            BigDecimal left = whole;
            for (UnitFactors.Counted part : counted.stream()
                    .filter(wanted)
                    .sorted(Comparator.comparing(part -> !part.measured()))
                    .toList()) {
                left = left.subtract(part.measured() ? part.mw() : RebidSearch.overlap(left, part.mw()));
            }
            return Decimals.canonical(left);
        });
    }

    /** A limit that the flow is not at changes nothing, so only one that held imports back counts. */
    private Optional<PriceFactor> importLimit(LinkLimit limit) {
        boolean export = limit.side() == LinkLimit.Side.EXPORT;
        Function<BigDecimal, @Nullable BigDecimal> inward = mw -> LinkLimit.into(limit.region(), limit.link(), mw);
        Optional<PublishedValue<InterconnectorFlow>> was =
                comparison.data().links.flow(limit.link(), comparison.earlier());
        Qualified<BigDecimal> earlier = Qualified.exact(was.map(row ->
                        export ? row.value().exportLimitMw() : row.value().importLimitMw())
                .orElse(null));
        BlockRow forecast = comparison.forecastLimits().get(limit.interconnector());
        Qualified<BigDecimal> now = limit.limitMw().map(inward);
        return factor(
                PriceFactor.Kind.IMPORT_LIMIT,
                limit.interconnector(),
                "The limit on imports from " + limit.neighbour().place() + " over " + limit.interconnector(),
                new Falls(
                        Qualified.minus(earlier.map(inward), now),
                        Qualified.minus(
                                BlockRow.figureOf(forecast, export ? EXPORT_LIMIT_MW : IMPORT_LIMIT_MW, history())
                                        .map(inward),
                                now)),
                " It " + limit.effect() + (limit.equation() == null ? "" : ", by the equation " + limit.equation())
                        + ".",
                Evidence.merged(
                        limit.evidence(),
                        Evidence.of(was.stream().map(PublishedValue::source).toList())),
                forecast);
    }

    /** A fall in supply tightens the balance, and a fall in demand eases it. */
    private Optional<PriceFactor> factor(
            PriceFactor.Kind kind,
            @Nullable String subject,
            String what,
            Falls falls,
            String level,
            List<Evidence> evidence,
            @Nullable BlockRow forecast) {
        Function<BigDecimal, @Nullable BigDecimal> tightening =
                mw -> kind == PriceFactor.Kind.DEMAND ? mw.negate() : mw;
        Qualified<BigDecimal> againstForecast = falls.againstForecast.withIfKnown(
                forecast == null
                                || ForecastRuns.isFiveMinute(forecast)
                                || forecast.interval().equals(comparison.interval())
                        ? List.of()
                        : List.of(Doubt.about(
                                "Pre-dispatch forecasts the end of a half hour, and this is one of its earlier intervals.",
                                List.of())));
        return PriceFactor.of(
                kind,
                subject,
                falls.sinceBefore.map(tightening),
                againstForecast.map(tightening),
                BigDecimal.ONE,
                comparison.interval(),
                () -> new Statement(
                        Statement.Subject.FACTOR,
                        what + " " + inWords(falls.sinceBefore, againstForecast) + "." + level,
                        againstForecast.isKnown()
                                ? Evidence.merged(evidence, BlockRow.evidenceOf(Stream.of(forecast)))
                                : evidence));
    }

    private String inWords(Qualified<BigDecimal> sinceBefore, Qualified<BigDecimal> againstForecast) {
        ExplanationWords words = comparison.words();
        boolean halfHours = comparison.data().isOfHalfHour(comparison.region(), comparison.interval())
                && comparison.data().supply(comparison.region(), comparison.interval()) == null;
        List<String> parts = new ArrayList<>();
        if (sinceBefore.isKnown()) {
            parts.add((ExplanationWords.isNil(sinceBefore)
                            ? sinceBefore.text(nil -> "was unchanged")
                            : (sinceBefore.get().signum() > 0 ? "fell by " : "rose by ")
                                    + ExplanationWords.size(sinceBefore))
                    + " from " + words.time(comparison.earlier(), halfHours) + " to "
                    + words.time(comparison.interval(), halfHours));
        }
        if (againstForecast.isKnown()) {
            parts.add((sinceBefore.isKnown() ? "was " : "at " + words.time(comparison.interval(), halfHours) + " was ")
                    + (ExplanationWords.isNil(againstForecast)
                            ? againstForecast.text(nil -> "as in")
                            : ExplanationWords.size(againstForecast)
                                    + (againstForecast.get().signum() > 0 ? " below" : " above"))
                    + " the forecast of " + words.time(comparison.forecastAt().orElseThrow()));
        }
        return String.join(", and ", parts);
    }
}
