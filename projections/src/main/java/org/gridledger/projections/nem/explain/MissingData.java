package org.gridledger.projections.nem.explain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.limits.LinkLimit;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.text.Text;

/** What an explanation lacks for one region's interval, and the file that would supply it. */
final class MissingData {
    private final List<String> missing = new ArrayList<>();

    /** What is not held, by the files that would supply it. */
    private final Map<String, List<String>> byFiles = new LinkedHashMap<>();

    private final DispatchInterval interval;
    private final LocalDate today;

    private MissingData(DispatchInterval interval, LocalDate today) {
        this.interval = interval;
        this.today = today;
    }

    static List<String> of(
            MarketData data,
            Region region,
            RegionState state,
            List<PriceForecast> forecasts,
            PriceSetterSearch.Outcome setters,
            Qualified<List<UnitFall>> falls,
            List<FcasPeak> fcas) {
        MissingData own = new MissingData(
                state.interval(), MarketTime.NEM.of(data.history.now()).toLocalDate());
        own.unless(
                data.fiveMinutePrice(region, state.interval()) != null,
                "the five-minute price",
                AemoFile.DISPATCH_PRICES);
        own.unless(state.demandMw().isKnown(), "demand", AemoFile.REGION_TOTALS);
        own.unless(state.availableMw().isKnown(), "available generation", AemoFile.REGION_TOTALS);
        own.unless(state.windAndSolarMw().isKnown(), "what wind and solar farms had available", AemoFile.REGION_TOTALS);
        own.unless(!fcas.isEmpty(), "FCAS prices", AemoFile.DISPATCH_PRICES);
        own.addLinks(data, region);
        own.unless(
                !MarketResults.constraints(data.history, IntervalRange.of(state.interval()))
                        .isEmpty(),
                "constraint results",
                AemoFile.CONSTRAINT_RESULTS);
        falls.doubts().stream()
                .filter(doubt -> doubt.kind() == Doubt.Kind.PARTIAL)
                .map(Doubt::message)
                .forEach(own.missing::add);
        own.addOffers(data, region, state, setters);
        own.addForecasts(forecasts);
        if (setters != PriceSetterSearch.Outcome.AEMO) {
            own.byFiles.put(
                    AemoFile.priceSettersOf(TradingDay.of(state.interval()).date()), List.of("AEMO's price setters"));
        }
        return Stream.concat(
                        own.byFiles.entrySet().stream()
                                .map(file -> "Not held: " + String.join("; ", file.getValue()) + ". Import "
                                        + file.getKey() + "."),
                        own.missing.stream())
                .toList();
    }

    private void unless(boolean held, String what, AemoFile... files) {
        if (!held) {
            byFiles.computeIfAbsent(
                            Text.list(Stream.of(files)
                                    .map(file -> file.holding(interval, today))
                                    .distinct()
                                    .toList()),
                            any -> new ArrayList<>())
                    .add(what);
        }
    }

    private void addLinks(MarketData data, Region region) {
        List<LinkLimit> links = data.links.of(region, interval);
        List<String> absent = data.history.thresholds().interconnectorsOf(region).stream()
                .filter(id ->
                        links.stream().noneMatch(link -> link.interconnector().equals(id)))
                .toList();
        List<String> unlimited = links.stream()
                .filter(link -> link.atLimit() == null)
                .map(LinkLimit::interconnector)
                .toList();
        List<String> unnamed = links.stream()
                .filter(link -> Boolean.TRUE.equals(link.atLimit()) && link.equation() == null)
                .map(LinkLimit::interconnector)
                .toList();
        unless(absent.isEmpty(), "the flows and limits of " + Text.list(absent), AemoFile.FLOWS);
        unless(unlimited.isEmpty(), "the limits of " + Text.list(unlimited), AemoFile.FLOWS);
        unless(unnamed.isEmpty(), "the equations that set the limits of " + Text.list(unnamed), AemoFile.FLOWS);
    }

    private void addOffers(MarketData data, Region region, RegionState state, PriceSetterSearch.Outcome setters) {
        missing.addAll(data.stack(region, interval).missing());
        List<GeneratorOffers.Generator> generators = data.offers.in(region, interval);
        if (state.offeredMw().isKnown()) {
            unless(
                    generators.stream()
                            .anyMatch(generator -> generator.offers().before(interval.endSecond(), interval) != null),
                    "earlier rebids and their reasons",
                    AemoFile.ALL_OFFER_PRICES,
                    AemoFile.allOffersIn(interval));
            unless(
                    setters == PriceSetterSearch.Outcome.AEMO
                            || generators.stream()
                                    .anyMatch(generator ->
                                            data.pricingRunOf(generator.unit()).target(interval) != null),
                    "units' targets, which would test an inferred price setter",
                    AemoFile.UNIT_DISPATCH);
        }
    }

    private void addForecasts(List<PriceForecast> forecasts) {
        List<PriceForecast> halfHourly = forecasts.stream()
                .filter(forecast -> forecast.kind() == PriceForecast.Kind.PRE_DISPATCH)
                .toList();
        unless(
                forecasts.stream().anyMatch(PriceForecast::isFinal),
                halfHourly.size() < forecasts.size() ? "the last five-minute forecast" : "five-minute forecasts",
                AemoFile.FIVE_MINUTE_FORECASTS);
        List<String> leads = Stream.of(PriceForecast.Lead.FOUR_HOURS, PriceForecast.Lead.TWELVE_HOURS)
                .filter(lead -> halfHourly.stream().noneMatch(forecast -> forecast.lead() == lead))
                .map(PriceForecast.Lead::words)
                .toList();
        unless(
                leads.isEmpty(),
                "pre-dispatch forecasts of " + Text.list(leads),
                AemoFile.HALF_HOUR_FORECASTS,
                AemoFile.HALF_HOUR_SUPPLY_FORECASTS);
        unless(
                !leads.isEmpty()
                        || halfHourly.stream()
                                .anyMatch(forecast -> forecast.demandMw().isKnown()),
                "pre-dispatch forecasts of demand and supply",
                AemoFile.HALF_HOUR_SUPPLY_FORECASTS);
    }
}
