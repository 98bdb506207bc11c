package org.gridledger.queries.nem.explain;

import static org.gridledger.queries.nem.UnitsPresenter.whole;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.explain.FcasPeak;
import org.gridledger.projections.nem.explain.PriceFactor;
import org.gridledger.projections.nem.explain.PriceForecast;
import org.gridledger.projections.nem.explain.PriceSetter;
import org.gridledger.projections.nem.explain.PricedRebid;
import org.gridledger.projections.nem.explain.RegionState;
import org.gridledger.projections.nem.limits.LinkLimit;
import org.gridledger.projections.nem.limits.LinkTally;
import org.gridledger.queries.nem.UnitsPresenter;
import org.gridledger.text.Text;

/** The tables of an explanation, which answers, pages and reports share. */
public final class ExplanationTables {
    private ExplanationTables() {}

    public static Table factors(String caption, List<PriceFactor> factors) {
        return Table.of(caption, factors)
                .column("MW", factor -> whole(factor.mw()))
                .column("Supply", PriceFactor::effect)
                .column("Kind", PriceFactor::kind)
                .column("What changed", PriceFactor::message)
                .column("Evidence", PriceFactor::evidence)
                .build();
    }

    /** A row for each figure that either interval has. */
    public static Table states(String caption, RegionState before, RegionState during) {
        record Row(
                String name,
                Function<RegionState, Qualified<BigDecimal>> figure,
                Function<RegionState, List<Evidence>> evidence) {
            Cell of(RegionState state) {
                return name.startsWith("Price") ? Cell.dollars(figure.apply(state)) : whole(figure.apply(state));
            }
        }
        List<Row> rows = Stream.of(
                        new Row("Price ($/MWh)", RegionState::price, RegionState::evidence),
                        new Row("Demand (MW)", RegionState::demandMw, RegionState::evidence),
                        new Row("Available generation (MW)", RegionState::availableMw, RegionState::evidence),
                        new Row("Of that, wind and solar", RegionState::windAndSolarMw, RegionState::evidence),
                        new Row("Offered by scheduled units (MW)", RegionState::offeredMw, RegionState::offerEvidence),
                        new Row(
                                "Of that, at $5,000 or less",
                                RegionState::offeredUnder5000Mw,
                                RegionState::offerEvidence),
                        new Row("Of that, at $300 or less", RegionState::offeredUnder300Mw, RegionState::offerEvidence))
                .filter(row -> row.figure.apply(before).isKnown()
                        || row.figure.apply(during).isKnown())
                .toList();
        return Table.of(caption, rows)
                .column("Figure", Row::name)
                .column(headingOf(before), row -> row.of(before))
                .column(headingOf(during), row -> row.of(during))
                .column(
                        "Evidence",
                        row -> Evidence.merged(
                                Stream.of(before, during).flatMap(state -> row.evidence.apply(state).stream())))
                .build();
    }

    private static String headingOf(RegionState state) {
        return state.ofHalfHour()
                ? "Half hour to "
                        + MarketTime.clock(
                                TradingInterval.holding(state.interval()).end())
                : MarketTime.clock(state.interval().end());
    }

    public static Table setters(String caption, Qualified<List<PriceSetter>> setters, boolean counted) {
        List<PriceSetter> all = Qualified.items(setters);
        Table.Builder<PriceSetter> table = Table.of(caption, setters)
                .column("Unit", PriceSetter::name)
                .column("Region", setter -> Cell.orUnknown(setter.region()))
                .column("Band", PriceSetter::band)
                .column("Band's price", setter -> Cell.dollars(setter.bandPrice()));
        if (all.stream().anyMatch(setter -> setter.basis() == PriceSetter.Basis.AEMO)) {
            table.column("Market", PriceSetter::service);
            if (!counted) {
                table.column("Part of the price", setter -> Cell.dollars(setter.contribution()));
            }
        }
        if (counted) {
            table.column("Intervals", PriceSetter::intervals).column("First", PriceSetter::firstInterval);
        }
        return table.column(
                        "Basis",
                        setter -> setter.basis() == PriceSetter.Basis.AEMO
                                ? "AEMO's file"
                                : "inferred"
                                        + (setter.through().isEmpty()
                                                ? ""
                                                : ", through " + Text.list(setter.through())))
                .column("Evidence", PriceSetter::evidence)
                .build();
    }

    public static Table rebids(String caption, List<PricedRebid> rebids) {
        Table.Builder<PricedRebid> table = Table.of(caption, rebids)
                .column("Made", PricedRebid::at)
                .column("Unit", PricedRebid::name)
                .column("Moved (MW)", rebid -> whole(rebid.movedMw()))
                .column("From", PricedRebid::from)
                .column("To", PricedRebid::to);
        if (rebids.stream().anyMatch(rebid -> rebid.reason() != null)) {
            table.column("Its reason", rebid -> rebid.reason() == null ? "not held" : '"' + rebid.reason() + '"');
        }
        return table.column("Evidence", PricedRebid::evidence).build();
    }

    /** The last row is what happened. */
    public static Table forecasts(String caption, List<PriceForecast> forecasts, RegionState actual) {
        List<PriceForecast> earliestFirst = new ArrayList<>(forecasts);
        Collections.reverse(earliestFirst);
        Table table = Table.of(caption, earliestFirst)
                .column(
                        "Forecast",
                        forecast -> Text.capitalised(forecast.lead().words()) + ": " + Text.of(forecast.kind())
                                + (forecast.kind() == PriceForecast.Kind.PRE_DISPATCH
                                        ? ", half hour to " + MarketTime.clock(forecast.to())
                                        : ""))
                .column("Published", PriceForecast::publishedAt)
                .column("Price", forecast -> Cell.dollars(forecast.price()))
                .column("Demand (MW)", forecast -> whole(forecast.demandMw()))
                .column("Available (MW)", forecast -> whole(forecast.availableMw()))
                .column("Wind and solar (MW)", forecast -> whole(forecast.windAndSolarMw()))
                .column("Evidence", PriceForecast::evidence)
                .build();
        List<Cell> happened = List.of(
                Cell.of("Actual: " + headingOf(actual).toLowerCase(Locale.ROOT)),
                Cell.EMPTY,
                Cell.dollars(actual.price()),
                whole(actual.demandMw()),
                whole(actual.availableMw()),
                whole(actual.windAndSolarMw()),
                Cell.of(actual.evidence()));
        return forecasts.isEmpty()
                ? table
                : new Table(
                        caption,
                        table.columns(),
                        Stream.concat(table.rows().stream(), Stream.of(happened))
                                .toList());
    }

    public static Table limits(List<LinkLimit> limits) {
        return Table.of("Interconnectors", limits)
                .column("Link", LinkLimit::interconnector)
                .column("Flow (MW)", limit -> UnitsPresenter.tenths(limit.flowMw()))
                .column("Limit (MW)", limit -> UnitsPresenter.tenths(limit.limitMw()))
                .column("At it", limit -> Cell.orUnknown(limit.atLimit()))
                .column("The limit", limit -> limit.limitMw().isKnown() ? Text.capitalised(limit.effect()) : null)
                .column("Equation", limit -> Cell.orUnknown(limit.equation()))
                .column("Evidence", LinkLimit::evidence)
                .build();
    }

    public static Table links(String caption, List<LinkTally> links) {
        return Table.of(caption, links)
                .column("Link", LinkTally::interconnector)
                .column("With", LinkTally::neighbour)
                .column("Intervals held", LinkTally::intervals)
                .column("At a limit", link -> Cell.orUnknown(link.intervalsAtLimit()))
                .column("Least imported (MW)", link -> whole(Qualified.exact(link.lowestImportMw())))
                .column("Most imported (MW)", link -> whole(Qualified.exact(link.highestImportMw())))
                .column("Equations", LinkTally::equations)
                .column("Evidence", LinkTally::evidence)
                .build();
    }

    public static Table fcas(String caption, List<FcasPeak> dearestFirst) {

        return Table.of(caption, dearestFirst)
                .column("Service", FcasPeak::service)
                .column("Highest ($/MW)", peak -> Cell.dollars(peak.price()))
                .column("First at", FcasPeak::interval)
                .column("Intervals at $1,000 or more", FcasPeak::spikeIntervals)
                .column("Evidence", FcasPeak::evidence)
                .build();
    }
}
