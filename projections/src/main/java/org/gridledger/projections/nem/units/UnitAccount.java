package org.gridledger.projections.nem.units;

import static org.gridledger.market.nem.block.BlockColumn.AVAILABLE_MW;
import static org.gridledger.market.nem.block.BlockColumn.FIXED_LOAD_MW;
import static org.gridledger.market.nem.block.BlockColumn.FUEL;
import static org.gridledger.market.nem.block.BlockColumn.NONE;
import static org.gridledger.market.nem.block.BlockColumn.OUTPUT_MW;
import static org.gridledger.market.nem.block.BlockColumn.TARGET_MW;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.events.BiddingEvent;
import org.gridledger.events.BiddingEvent.RebidSubmitted;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.block.FixedPoint;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.offers.DayOffers;
import org.gridledger.projections.nem.offers.OfferKind;
import org.gridledger.projections.nem.offers.OfferSeries;
import org.gridledger.projections.nem.offers.OffersQuery;
import org.gridledger.projections.nem.offers.RebidFinder;
import org.gridledger.projections.nem.offers.UnitOffer;
import org.gridledger.projections.nem.offers.UnitRebid;
import org.gridledger.projections.nem.registry.RegisteredUnit;
import org.gridledger.projections.nem.registry.ScheduleType;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Gathers what one unit did and offered, a trading day at a time. */
final class UnitAccount {
    private final History history;
    private final String unit;
    private final IntervalRange range;
    private final OfferKind kind;
    private final UnitRegistry registry;
    private final List<UnitView.Reading> readings = new ArrayList<>();
    private final List<UnitView.Offered> offers = new ArrayList<>();
    private final List<UnitRebid> rebids = new ArrayList<>();

    UnitAccount(History history, String unit, IntervalRange range, OfferKind kind) {
        this.history = history;
        this.unit = unit;
        this.range = range;
        this.kind = kind;
        this.registry = UnitRegistry.in(history);
    }

    UnitView view() {
        TradingDay.in(range).forEach(this::add);
        addRecordedRebids();
        rebids.sort(Comparator.comparing(UnitRebid::at));
        RegisteredUnit registered = registry.find(unit, range.first())
                .or(() -> registry.find(unit, range.last()))
                .orElse(null);
        List<BlockRow> fuels = registry.fuelsOf(unit);
        TripsAndFalls found = TripsAndFalls.during(history, range, List.of());
        return new UnitView(
                history.position(),
                unit,
                registered == null ? null : registry.stationOf(registered),
                registered == null ? null : registered.region(),
                registered == null ? null : registered.scheduleType(),
                fuels.stream().map(row -> row.plain(FUEL)).toList(),
                registry.registeredMw(unit, range.first()),
                registered == null ? Qualified.exact(null) : registered.lossFactor(history),
                range.from(),
                range.to(),
                kind.service(),
                readings,
                Stream.concat(
                                found.reported().stream().flatMap(trip -> trip.falls().stream()),
                                found.unreported().stream())
                        .filter(fall -> fall.unit().equals(unit))
                        .sorted(Comparator.comparing(UnitFall::interval))
                        .toList(),
                offers,
                rebids,
                missing(registered),
                OffersQuery.notesFor(history),
                BlockRow.evidenceOf(
                        Stream.concat(Stream.ofNullable(registered).map(RegisteredUnit::row), fuels.stream())));
    }

    private void add(TradingDay day) {
        IntervalRange part = day.range().within(range);
        RegisteredUnit registered = registry.find(unit, part.first()).orElse(null);
        boolean isLoad = registered != null && registered.isLoad();
        List<OfferSeries> energy = new DayOffers(history, day, OfferKind.OF_ENERGY).of(unit, isLoad);
        UnitResults.OfUnit results = new UnitResults(history, part).of(unit);
        boolean offersNameplate = registered != null && registered.scheduleType() == ScheduleType.SEMI_SCHEDULED;
        for (DispatchInterval interval : part.intervals()) {
            BlockRow output = results.output(interval);
            BlockRow target = results.target(interval);
            BlockRow available = results.availability(interval);
            UnitOffer offer = available != null || offersNameplate || energy.isEmpty()
                    ? null
                    : energy.get(0).inForce(interval);
            available = offer == null ? available : offer.quantities();
            readings.add(new UnitView.Reading(
                    interval,
                    BlockRow.figureOf(output, OUTPUT_MW, history),
                    BlockRow.figureOf(target, TARGET_MW, history),
                    BlockRow.figureOf(available, AVAILABLE_MW, history)
                            .withIfKnown(offer == null ? List.of() : offer.doubts()),
                    BlockRow.evidenceOf(Stream.of(output, target, available))));
        }
        for (OfferSeries series : kind.isEnergy() ? energy : new DayOffers(history, day, kind).of(unit, isLoad)) {
            addOffers(series, part);
            rebids.addAll(new RebidFinder(history, unit, series, kind.isEnergy() && !isLoad ? registered : null)
                    .during(range));
        }
    }

    private void addOffers(OfferSeries series, IntervalRange part) {
        for (DispatchInterval interval : part.intervals()) {
            UnitOffer offer = series.inForce(interval);
            if (offer == null) {
                continue;
            }
            long[] filled = offer.filled(NONE);
            UnitView.Offered next = new UnitView.Offered(
                    interval,
                    interval,
                    offer.madeAt(),
                    offer.quantities().number(AVAILABLE_MW),
                    offer.quantities().cell(FIXED_LOAD_MW) > 0
                            ? offer.quantities().number(FIXED_LOAD_MW)
                            : null,
                    new Qualified<>(
                            IntStream.range(0, filled.length)
                                    .filter(band -> filled[band] > 0)
                                    .mapToObj(band -> new UnitView.OfferedBand(
                                            band + 1, offer.price(band), FixedPoint.decimal(filled[band])))
                                    .toList(),
                            offer.allDoubts(history)),
                    offer.evidence());
            UnitView.Offered last = offers.isEmpty() ? null : offers.get(offers.size() - 1);
            if (last != null && last.lastInterval().plus(1).equals(interval) && last.saysTheSameAs(next)) {
                offers.set(offers.size() - 1, last.through(interval));
            } else {
                offers.add(next);
            }
        }
    }

    /** Those that an author entered, or that a ledger has from before it held offers. */
    private void addRecordedRebids() {
        Set<OffsetDateTime> listed = rebids.stream().map(UnitRebid::at).collect(Collectors.toSet());
        for (IntervalRange part : kind.isEnergy() ? range.parts() : List.<IntervalRange>of()) {
            for (Recorded<RebidSubmitted> recorded : history.standing(
                    Recorded.only(RebidSubmitted.class, history.amended().select(BiddingEvent.REBIDS.during(part)))
                            .stream()
                            .filter(each -> each.event().unit().equalsIgnoreCase(unit))
                            .toList())) {
                RebidSubmitted rebid = recorded.event();
                DispatchInterval next = OfferSeries.firstToBeginAfter(rebid.at().toEpochSecond());
                DispatchInterval first = rebid.tradingDay() == null
                        ? next
                        : Collections.max(List.of(
                                next, new TradingDay(rebid.tradingDay()).range().first()));
                if (listed.add(rebid.at())) {
                    rebids.add(new UnitRebid(
                            unit,
                            rebid.at(),
                            first,
                            Qualified.exact(rebid.movedMw()),
                            null,
                            null,
                            rebid.reason(),
                            List.of(Evidence.of(recorded))));
                }
            }
        }
    }

    private List<String> missing(@Nullable RegisteredUnit registered) {
        List<String> missing = new ArrayList<>();
        lacking(
                        "Output",
                        AemoFile.UNIT_OUTPUT,
                        readings.stream()
                                .filter(reading -> reading.outputMw().isKnown())
                                .count())
                .ifPresent(missing::add);
        lacking(
                        "Targets",
                        AemoFile.UNIT_DISPATCH,
                        readings.stream()
                                .filter(reading -> reading.targetMw().isKnown())
                                .count())
                .ifPresent(missing::add);
        lacking(
                        "Offers",
                        AemoFile.OFFERS,
                        offers.stream()
                                .mapToLong(run -> IntervalRange.of(run.firstInterval(), run.lastInterval())
                                        .count())
                                .sum())
                .ifPresent(missing::add);
        if (rebids.stream().anyMatch(rebid -> rebid.reason() == null)) {
            missing.add("Some rebids' reasons. Import " + new AemoFile("BIDDAYOFFER").holding(range.first()) + ".");
        }
        if (registered == null) {
            missing.add("Its region, station and loss factor. Import DUDETAILSUMMARY and STATION.");
        }
        return missing;
    }

    private Optional<String> lacking(String what, AemoFile file, long held) {
        return held >= range.count()
                ? Optional.empty()
                : Optional.of(what + (held == 0 ? "" : " for " + Text.count(range.count() - held, "interval"))
                        + ". Import " + file.holding(range.first()) + ".");
    }
}
