package org.gridledger.projections.nem.units;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.offers.DayOffers;
import org.gridledger.projections.nem.offers.OfferKind;
import org.gridledger.projections.nem.registry.UnitRegistry;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

@Doc("Show one unit's output against its target and availability, with its offers and rebids.")
public record UnitQuery(
        @Doc("Its DUID, such as MP1, or its station's name, such as Mt Piper 1.")
        String unit,

        @Doc("Intervals that end after this time.") OffsetDateTime from,

        @Doc("Intervals that end no later than this time, at most 32 days on.")
        OffsetDateTime to,

        @Doc("Show its offers of an ancillary service, such as RAISE6SEC; of energy, if left out.") @Nullable
        String service)
        implements Query<UnitView> {
    private static final int MAX_DAYS = 32;

    public UnitQuery {
        OfferKind.named(service);
        long intervals = new IntervalRange(from, to).count();
        BadInput.unless(intervals > 0, "the range holds no interval. Give a later time for to.");
        BadInput.unless(
                intervals <= MAX_DAYS * DispatchInterval.PER_DAY,
                "the range is longer than the limit of " + MAX_DAYS
                        + " days for one unit. To find its falls in a long range, ask for units.");
    }

    @Override
    public UnitView answer(History history) {
        IntervalRange range = new IntervalRange(from, to);
        return new UnitAccount(history, idOf(history, range), range, OfferKind.named(service)).view();
    }

    /** A unit that is not in the registry is known by the id in its own rows. */
    private String idOf(History history, IntervalRange range) {
        UnitRegistry registry = UnitRegistry.in(history);
        Set<String> known = registry.units();
        if (known.contains(unit)) {
            return unit;
        }
        Set<String> held = new TreeSet<>();
        for (TradingDay day : TradingDay.in(range)) {
            held.addAll(new UnitResults(history, day.range()).units());
            held.addAll(new DayOffers(history, day, OfferKind.named(service)).units());
        }
        List<String> registered = registry.named(unit, range.first());
        List<String> named = Stream.of(
                        held.stream()
                                .filter(id -> id.equalsIgnoreCase(unit.strip()))
                                .limit(1)
                                .toList(),
                        registered.stream().filter(held::contains).toList(),
                        registered)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> BadInput.notFound("no unit or station is called " + Text.quoted(unit)
                        + " in the registry or in this range."
                        + Text.closeSuggestion(
                                unit,
                                Stream.concat(held.stream(), known.stream()).toList())
                        + (known.isEmpty()
                                ? " To find a unit by its station's name, import DUDETAILSUMMARY and STATION."
                                : "")));
        BadInput.unless(
                named.size() == 1,
                Text.quoted(unit) + " could be " + Text.firstFew(named, 20, "other unit") + ". Name one of them.");
        return named.get(0);
    }
}
