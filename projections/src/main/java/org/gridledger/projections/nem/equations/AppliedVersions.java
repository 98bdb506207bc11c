package org.gridledger.projections.nem.equations;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.AppliedVersion;
import org.gridledger.events.MarketTableEvent.EquationVersionsApplied;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.tables.MarketResults;

/** The versions of equations that the constraint results say were applied. */
final class AppliedVersions {
    /** A run of an equation's results, from one interval to another, that all name one version. */
    record Use(AppliedVersion version, DispatchInterval first, DispatchInterval last) {
        /** The version that was applied, if it is on record. */
        Optional<EquationVersion> among(List<EquationVersion> versions) {
            return versions.stream().filter(each -> orderOf(each) == 0).findFirst();
        }

        /** Whether a later version came into force after the last of these results was dispatched. */
        boolean isReplacedBy(EquationVersion other) {
            return orderOf(other) > 0 && other.inForceFrom().isAfter(last.start());
        }

        /** Whether an earlier version can have held in a range until the applied one came into force. */
        boolean replaced(EquationVersion other, List<EquationVersion> versions, IntervalRange range) {
            OffsetDateTime from =
                    among(versions).map(EquationVersion::inForceFrom).orElse(version.effective());
            return orderOf(other) < 0 && first.isAfter(range.first()) && from.isAfter(range.from());
        }

        private int orderOf(EquationVersion other) {
            int byDate = OffsetDateTime.timeLineOrder().compare(other.effective(), version.effective());
            return byDate != 0 ? byDate : Integer.compare(other.versionNo(), version.versionNo());
        }
    }

    private final History history;
    private final Map<IntervalRange, Map<String, List<Use>>> byRange = new HashMap<>();

    AppliedVersions(History history) {
        this.history = history;
    }

    /** An equation's uses in a range, in time order. */
    List<Use> during(String equation, IntervalRange range) {
        return byRange.computeIfAbsent(range, this::read).getOrDefault(equation, List.of());
    }

    private Map<String, List<Use>> read(IntervalRange range) {
        Map<String, List<Use>> uses = new HashMap<>();
        for (IntervalRange part : range.parts()) {
            IntervalRange wholeDays = new IntervalRange(
                    part.first().start().truncatedTo(ChronoUnit.DAYS),
                    MarketTime.later(part.first().start(), part.to()));
            Map<String, NavigableMap<DispatchInterval, AppliedVersion>> named = new HashMap<>();
            history.select(MarketTableEvent.APPLIED_VERSIONS.during(wholeDays), EquationVersionsApplied.class).stream()
                    .map(Recorded::event)
                    .forEach(run -> run.versions()
                            .forEach(version -> named.computeIfAbsent(version.equation(), any -> new TreeMap<>())
                                    .put(run.interval(), version)));
            if (named.isEmpty()) {
                continue;
            }
            MarketResults.constraints(history, part)
                    .forEach((interval, results) -> results.latest().keySet().forEach(equation -> {
                        var latest = named.getOrDefault(equation, Collections.emptyNavigableMap())
                                .floorEntry(interval);
                        if (latest != null && latest.getKey().epochDay() == interval.epochDay()) {
                            extend(
                                    uses.computeIfAbsent(equation, any -> new ArrayList<>()),
                                    latest.getValue(),
                                    interval);
                        }
                    }));
        }
        return uses;
    }

    private static void extend(List<Use> uses, AppliedVersion version, DispatchInterval interval) {
        int last = uses.size() - 1;
        if (last >= 0 && uses.get(last).version().equals(version)) {
            uses.set(last, new Use(version, uses.get(last).first(), interval));
        } else {
            uses.add(new Use(version, interval, interval));
        }
    }
}
