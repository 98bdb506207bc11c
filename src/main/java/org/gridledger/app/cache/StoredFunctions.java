package org.gridledger.app.cache;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.gridledger.events.BlockEvent;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.NoticeEvent;
import org.gridledger.log.DayReadings;
import org.gridledger.log.EventLog;
import org.gridledger.log.FarReachingNotices;
import org.gridledger.log.HeldMonths;
import org.gridledger.log.LogFunction;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.cumulative.DayContribution;
import org.gridledger.projections.nem.episodes.PartSignals;
import org.gridledger.projections.nem.falls.DayFalls;
import org.gridledger.projections.nem.interval.IntervalContext;
import org.gridledger.projections.nem.notices.LaterNotices;
import org.gridledger.projections.nem.offers.DayOffers;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.projections.nem.summaries.RecordedMonths;
import org.gridledger.projections.nem.tables.MarketTable;
import org.jspecify.annotations.Nullable;

/** Says which results are stored, and in which file. A file holds a month, or a year, of one kind of result. */
final class StoredFunctions {
    /** Where a result is kept. */
    record Place(String file, String entry) {}

    private StoredFunctions() {}

    /** Null for a function whose result is not stored. */
    static @Nullable Place placeOf(LogFunction<?> function) {
        Object own = function instanceof History.Applied<?> applied
                        && applied.addedThresholds().isEmpty()
                ? applied.function()
                : function;
        if (own instanceof HeldMonths months) {
            return new Place("months", months.topic());
        } else if (own instanceof MarketTable.OfDay table) {
            return byMonth(table.table(), table.day());
        } else if (own instanceof DaySummary.OfDay summary) {
            return byMonth("summaries", summary.day());
        } else if (own instanceof DayContribution contribution) {
            return byMonth("contributions", contribution.day());
        } else if (own instanceof DayFalls.OfDay falls) {
            return byMonth("falls", falls.day());
        } else if (own instanceof DayOffers.OfferedOn offered && offered.table() == BlockTable.ENERGY_DAY_OFFERS) {
            return byMonth("offered", offered.day().date());
        } else if (own instanceof DayReadings readings) {
            return byMonth("readings", readings.day());
        } else if (own instanceof IntervalContext.NotifiedOn context) {
            return byMonth("lookups", context.day());
        } else if (own instanceof FarReachingNotices notices) {
            return byYear("far-reaching", notices.month().atDay(1), "");
        } else if (own instanceof SetInvocations.OfMonth invocations) {
            return byYear("invocations", invocations.month().atDay(1), "");
        } else if (own instanceof PartSignals.Of signals) {
            return byYear(
                    "signals",
                    signals.part().first().day(),
                    signals.part().last().toString());
        } else if (own instanceof PartSignals.Conditions conditions) {
            return byYear(
                    "conditions",
                    conditions.part().first().day(),
                    conditions.part().last().toString());
        } else if (own instanceof LaterNotices.FromYear<?> later) {
            return new Place("later-notices", later.getClass().getSimpleName() + later.year());
        }
        return null;
    }

    private static Place byMonth(String kind, LocalDate day) {
        return new Place(kind + "-" + YearMonth.from(day), day.toString());
    }

    private static Place byYear(String kind, LocalDate day, String more) {
        return new Place(kind + "-" + day.getYear(), day + more);
    }

    /** The results that a ledger should have stored, in stages. Each stage uses the results of those before it. */
    static List<List<LogFunction<?>>> wantedBy(EventLog log) {
        List<LogFunction<?>> months = new ArrayList<>();
        List<LogFunction<?>> days = new ArrayList<>();
        List<LogFunction<?>> summaries = new ArrayList<>();
        List<LogFunction<?>> conclusions = new ArrayList<>();
        History history = new History(log, null);
        RecordedMonths.TOPICS.forEach(topic -> months.add(new HeldMonths(topic.name())));
        for (MarketTable<?, ?> table : MarketTable.ALL) {
            daysOf(history.monthsWith(table.topic())).forEach(day -> days.add(applied(table.of(day))));
        }
        for (LocalDate day : daysOf(RecordedMonths.withMarketData(history))) {
            summaries.add(applied(new DaySummary.OfDay(day)));
            summaries.add(applied(new DayContribution(day)));
        }
        for (LocalDate day : daysOf(RecordedMonths.withAny(history, DayFalls.TOPICS))) {
            summaries.add(applied(new DayFalls.OfDay(day)));
        }
        if (log.holdsAny(BlockEvent.topicOf(BlockTable.ENERGY_OFFERS).all())) {
            DayOffers.daysOf(history, BlockTable.ENERGY_DAY_OFFERS)
                    .forEach(day -> days.add(applied(new DayOffers.OfferedOn(BlockTable.ENERGY_DAY_OFFERS, day))));
        }
        List<YearMonth> withNotices = history.monthsWith(NoticeEvent.TOPIC);
        withNotices.forEach(month -> days.add(new FarReachingNotices(month)));
        withNotices.stream()
                .map(YearMonth::getYear)
                .distinct()
                .flatMap(LaterNotices::fromYear)
                .forEach(later -> summaries.add(applied(later)));
        for (LocalDate day : daysOf(withNotices)) {
            days.add(new DayReadings(day));
            conclusions.add(applied(new IntervalContext.NotifiedOn(day)));
        }
        if (log.holdsAny(ConstraintEvent.INVOCATIONS.all())) {
            RecordedMonths.all(history).forEach(month -> conclusions.add(applied(new SetInvocations.OfMonth(month))));
        }
        for (IntervalRange part : RecordedMonths.parts(history)) {
            conclusions.add(applied(new PartSignals.Conditions(part)));
            conclusions.add(applied(new PartSignals.Of(part)));
        }
        return List.of(months, days, summaries, conclusions);
    }

    private static List<LocalDate> daysOf(Collection<YearMonth> months) {
        return months.stream()
                .flatMap(month -> IntervalRange.ofMonth(month).days().stream())
                .toList();
    }

    private static LogFunction<?> applied(HistoryFunction<?> function) {
        return new History.Applied<>(function, List.of());
    }
}
