package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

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
                "The last forecast" + ofWhat + ", of " + last.publishedAt().text(words::time) + ", was "
                        + last.price().text(Decimals::dollars)
                        + (last.kind() == PriceForecast.Kind.PRE_DISPATCH ? " for the half hour" : "") + "."
                        + (earlier.isEmpty()
                                ? ""
                                : " Pre-dispatch had forecast "
                                        + Text.list(earlier.stream()
                                                .map(forecast -> forecast.price()
                                                                .text(Decimals::dollars) + " at "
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
        return "band " + setter.band() + " of " + setter.name()
                + (setter.region() == null || setter.region() == region
                        ? ""
                        : " in " + setter.region().place())
                + (setter.bandPrice() == null ? "" : " at " + ExplanationWords.price(setter.bandPrice()));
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
                ExplanationWords.all(during.offerEvidence(), before.offerEvidence())));
    }
}
