package org.gridledger.projections.nem.highprices;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.gridledger.binding.Doc;
import org.gridledger.log.HeldMonths;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.prices.HalfHourPrice;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.projections.nem.summaries.RecordedMonths;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

@Doc("List the 30-minute prices above $5,000, on which the regulator reports.")
public record HighPricesQuery(
        @Doc("The start of the range; the first day with a price, if left out.") @Nullable
        OffsetDateTime from,

        @Doc("The end of the range; the last day with a price, if left out.") @Nullable
        OffsetDateTime to,

        @Doc("Only these regions.") @Nullable List<Region> regions,

        @Doc("The price to count above, $300 or more; 5000, if left out.") @Nullable
        BigDecimal above)
        implements Query<HighPricesView> {

    public HighPricesQuery {
        BadInput.unless(
                above == null || above.compareTo(PriceBand.REPORTED.above()) >= 0,
                "above: it must be 300 or more. For lower prices, ask congestion, which has the same option.");
    }

    @Override
    public HighPricesView answer(History history) {
        BigDecimal mark = Objects.requireNonNullElse(above, HalfHourPrice.REPORTED_ABOVE);
        List<Region> wanted = regions == null ? List.of() : regions;
        IntervalRange asked = HeldMonths.between(from, to);
        Scope scope = new Scope(wanted, List.of());
        List<DaySummary> days = RecordedMonths.withMarketData(history).stream()
                .flatMap(month -> IntervalRange.ofMonth(month).within(asked).days().stream())
                .map(day -> history.resultOf(new DaySummary.OfDay(day)))
                .filter(day -> day.prices().stream().anyMatch(prices -> scope.touchesRegion(prices.region())))
                .toList();
        IntervalRange range = from != null && to != null
                ? asked
                : days.isEmpty()
                        ? null
                        : asked.within(new IntervalRange(
                                from != null
                                        ? from
                                        : IntervalRange.startOf(days.get(0).day()),
                                to != null
                                        ? to
                                        : IntervalRange.startOf(
                                                days.get(days.size() - 1).day().plusDays(1))));
        if (range == null) {
            List<Doubt> none = List.of(Doubt.partial(
                    "no price is held", "No price is held. Import AEMO's price and demand files, or DISPATCHPRICE."));
            return new HighPricesView(
                    history.position(),
                    from,
                    to,
                    wanted,
                    mark,
                    List.of(),
                    new Qualified<>(0, none),
                    new Qualified<>(List.of(), none),
                    new Qualified<>(List.of(), none));
        }
        HighPriceSearch search = new HighPriceSearch(history, range, scope, days);
        List<HighPricesView.HighPrice> periods = search.ofEnergy(mark);
        List<Doubt> gaps = search.gapsInEnergy();
        return new HighPricesView(
                history.position(),
                range.from(),
                range.to(),
                wanted,
                mark,
                periods,
                new Qualified<>(
                                periods.size(),
                                gaps.stream()
                                        .map(gap -> Doubt.atLeast(gap.message(), gap.evidence()))
                                        .toList())
                        .with(periods.stream()
                                .flatMap(period -> period.price().disputes().stream())
                                .toList()),
                new Qualified<>(search.ofFcas(mark), search.gapsInFcas()),
                new Qualified<>(search.selectedDays(), gaps).with(search.cutQuarters()));
    }
}
