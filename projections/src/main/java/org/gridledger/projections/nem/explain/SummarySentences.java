package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.market.nem.ConstraintNames;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.prices.HalfHourPrice;
import org.gridledger.projections.nem.tables.BindingResult;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** The sentences that an interval's explanation and a period's share. None gives a cause or a motive. */
record SummarySentences(ExplanationWords words, Region region) {
    private static final int MAX_NAMED = 3;

    /** The last forecast that has a price, and that of four hours before. */
    Optional<Statement> forecast(List<PriceForecast> forecasts, String ofWhat) {
        List<PriceForecast> priced = forecasts.stream()
                .filter(forecast -> forecast.price().isKnown())
                .toList();
        if (priced.isEmpty()) {
            return Optional.empty();
        }
        PriceForecast last = priced.get(0);
        List<PriceForecast> earlier = priced.stream()
                .filter(forecast ->
                        forecast.lead().hours() > 1 && !forecast.publishedAt().equals(last.publishedAt()))
                .toList();
        return Optional.of(new Statement(
                Statement.Subject.FORECAST,
                "The last forecast" + (last.isFinal() ? "" : " on record") + ofWhat + ", of "
                        + last.publishedAt().text(words::time) + ", was "
                        + last.price().text(Decimals::dollars)
                        + (last.kind() == PriceForecast.Kind.PRE_DISPATCH ? " for the half hour" : "") + "."
                        + (earlier.isEmpty()
                                ? ""
                                : " Pre-dispatch had forecast "
                                        + Text.list(earlier.stream()
                                                .map(forecast -> forecast.price()
                                                                .text(Decimals::dollars) + " "
                                                        + forecast.lead().words())
                                                .toList())
                                        + "."),
                Evidence.merged(Stream.concat(Stream.of(last), earlier.stream())
                        .flatMap(forecast -> forecast.evidence().stream()))));
    }

    /** Those that are not among the factors: a trip of lines or of load, or one with no figure. */
    Stream<Statement> trips(TripsAndFalls found) {
        return found.reported().stream()
                .filter(trip -> !UnitFactors.hasOwnFigure(trip, region))
                .limit(MAX_NAMED)
                .map(trip -> new Statement(Statement.Subject.TRIP, trip.describe(), trip.evidence()));
    }

    Statement setters(PriceSetterSearch.Found found) {
        List<PriceSetter> all = Qualified.items(found.setters());
        List<PriceSetter> ofEnergy =
                all.stream().filter(PriceSetter::isOfEnergy).toList();
        String named = found.setters()
                .text(any -> Text.firstFew(
                        (ofEnergy.isEmpty() ? all : ofEnergy)
                                .stream().map(this::band).toList(),
                        MAX_NAMED,
                        "other band"));
        String message = switch (found.outcome()) {
            case AEMO ->
                "By AEMO's file, the price was set by " + (all.isEmpty() ? "no band" : named)
                        + (ofEnergy.isEmpty() || ofEnergy.size() == all.size()
                                ? ""
                                : ", with " + Text.count(all.size() - ofEnergy.size(), "band")
                                        + " of ancillary services")
                        + ".";
            case MATCHED ->
                "The price matches " + named + ", so "
                        + (all.size() == 1 ? "that unit appears" : "one or more of those appear")
                        + " to have set it. This is inferred.";
            case THROUGH_LINK ->
                "No offer held for " + region.place() + " matches its price. It appears to have been set through "
                        + Text.list(all.stream()
                                .flatMap(setter -> setter.through().stream())
                                .distinct()
                                .toList()) + ", where flow was not at a limit, by " + named + ". This is inferred.";
            default -> "No price setter is named, since " + found.outcome().reason() + ".";
        };
        return new Statement(
                Statement.Subject.PRICE_SETTER,
                message,
                Evidence.merged(all.stream().flatMap(setter -> setter.evidence().stream())));
    }

    /** {@code band 8 of Murray (MURRAY), at $290}. */
    String band(PriceSetter setter) {
        return (setter.service().equals("LDOF") ? "load band " : "band ") + setter.band() + " of " + setter.name()
                + (setter.region() == null || setter.region() == region
                        ? ""
                        : " in " + setter.region().place())
                + (setter.bandPrice() == null ? "" : " at " + Decimals.shortDollars(setter.bandPrice()));
    }

    Optional<Statement> offers(RegionState before, RegionState during) {
        if (!during.offeredUnder5000Mw().isKnown()) {
            return Optional.empty();
        }
        Function<Qualified<BigDecimal>, String> mw = figure -> figure.text(StatedAmount::wholeMegawatts);
        return Optional.of(new Statement(
                Statement.Subject.OFFERS,
                "At " + words.time(during.interval().end()) + ", scheduled units offered "
                        + mw.apply(during.offeredMw()) + ": " + mw.apply(during.offeredUnder5000Mw())
                        + " at $5,000 or less, and " + mw.apply(during.offeredUnder300Mw()) + " at $300 or less."
                        + (before.offeredUnder5000Mw().isKnown()
                                ? " At " + words.time(before.interval().end()) + " those were "
                                        + mw.apply(before.offeredUnder5000Mw()) + " and "
                                        + mw.apply(before.offeredUnder300Mw()) + "."
                                : ""),
                Evidence.merged(during.offerEvidence(), before.offerEvidence())));
    }

    /** A price can pass $5,000 while the region has more than enough on offer below that. Offers alone cannot then account for it. */
    Optional<Statement> surplus(RegionState state) {
        Qualified<BigDecimal> surplus =
                Qualified.minus(state.offeredUnder5000Mw(), Qualified.minus(state.demandMw(), state.windAndSolarMw()));
        return !state.price().matches(price -> price.compareTo(HalfHourPrice.REPORTED_ABOVE) > 0)
                        || !surplus.matches(mw -> mw.signum() > 0)
                ? Optional.empty()
                : Optional.of(new Statement(
                        Statement.Subject.OFFERS,
                        "With wind and solar, what was offered at $5,000 or less was " + ExplanationWords.size(surplus)
                                + " more than the region's demand. Network limits, ramp rates, ancillary services and exports can each keep such capacity from meeting it.",
                        Evidence.merged(state.evidence(), state.offerEvidence())));
    }

    /** The network equations that bound or were violated, of those named for the region. The dearest are first. */
    Optional<Statement> equations(History history, DispatchInterval earlier, DispatchInterval interval) {
        var results = MarketResults.constraints(history, IntervalRange.of(interval))
                .getOrDefault(interval, PublishedRows.none());
        var before =
                MarketResults.constraints(history, IntervalRange.of(earlier)).get(earlier);
        List<PublishedValue<ConstraintResult>> bound = BindingResult.standing(results).stream()
                .filter(row -> (row.value().bound() == YesNoUnknown.YES
                                || row.value().isViolated())
                        && ConstraintNames.isNetwork(row.value().equation())
                        && ConstraintNames.regionsOf(row.value().equation()).contains(region))
                .sorted(Comparator.comparing(
                        row -> Objects.requireNonNullElse(row.value().marginalValue(), BigDecimal.ZERO)
                                .abs()
                                .negate()))
                .toList();
        return bound.isEmpty()
                ? Optional.empty()
                : Optional.of(new Statement(
                        Statement.Subject.NETWORK,
                        "At " + words.time(interval.end()) + ", " + Text.count(bound.size(), "network equation")
                                + " named for " + region.place() + " bound: "
                                + Text.firstFew(
                                        bound.stream()
                                                .map(row -> row.value().equation()
                                                        + (row.value().isViolated()
                                                                ? " (violated)"
                                                                : BindingResult.of(
                                                                                                row.value()
                                                                                                        .equation(),
                                                                                                before)
                                                                                        .bound()
                                                                                == YesNoUnknown.NO
                                                                        ? " (which had not at "
                                                                                + words.time(earlier.end()) + ")"
                                                                        : ""))
                                                .toList(),
                                        MAX_NAMED,
                                        "other")
                                + ".",
                        Evidence.of(bound.stream().map(PublishedValue::source).toList())));
    }

    /** The ancillary services whose prices spiked. */
    Optional<Statement> fcas(List<FcasPeak> dearestFirst) {
        List<FcasPeak> spikes =
                dearestFirst.stream().filter(peak -> peak.spikeIntervals() > 0).toList();
        return spikes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Statement(
                        Statement.Subject.FCAS,
                        "FCAS prices in " + region.place() + " reached "
                                + Text.firstFew(
                                        spikes.stream()
                                                .map(peak -> peak.price().text(Decimals::shortDollars) + "/MW for "
                                                        + peak.service() + " at "
                                                        + words.time(
                                                                peak.interval().end()))
                                                .toList(),
                                        MAX_NAMED,
                                        "more spike")
                                + ".",
                        Evidence.merged(spikes.stream().flatMap(peak -> peak.evidence().stream()))));
    }
}
