package org.gridledger.projections.incident.findings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.CheckRecorded;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.EntryScopes;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.text.Text;

/** Entries that were recorded for less than their incident now holds. There is one finding for each such scope. */
public final class NarrowerEntries implements FindingRule {
    private static final int MAX_NAMED = 5;

    @Override
    public boolean appliesIn(MarketTime market) {
        return true;
    }

    @Override
    public List<Finding> findings(History history, IncidentOpened incident) {
        Map<String, List<Recorded<Event>>> byScope = new LinkedHashMap<>();
        Set<String> checkedInWhole = new HashSet<>();
        for (Recorded<Event> entry : history.select(Tag.incident(incident.incident()), Event.class)) {
            if (EntryScopes.appliesTo(entry.event())) {
                IncidentOpened scope = EntryScopes.in(history).of(entry, incident);
                if (!withNamedIntervals(scope, entry.event()).covers(incident)) {
                    byScope.computeIfAbsent(scope.windowAndScopeInWords(), any -> new ArrayList<>())
                            .add(entry);
                } else if (entry.event() instanceof CheckRecorded check) {
                    checkedInWhole.add(Text.folded(check.check()));
                }
            }
        }
        List<Finding> findings = new ArrayList<>();
        byScope.forEach((scope, entries) -> {
            entries.removeIf(entry -> entry.event() instanceof CheckRecorded check
                    && checkedInWhole.contains(Text.folded(check.check())));
            if (!entries.isEmpty()) {
                findings.add(finding(entries, scope, incident));
            }
        });
        return findings;
    }

    /** A declaration speaks for the intervals that it names, even past the ends of its window. */
    private static IncidentOpened withNamedIntervals(IncidentOpened scope, Event event) {
        if (!(event instanceof SchedulingErrorDeclared declared)
                || !declared.range().overlaps(scope.window())) {
            return scope;
        }
        return scope.on(
                new IntervalRange(
                        MarketTime.earlier(scope.from(), declared.range().from()),
                        MarketTime.later(scope.to(), declared.range().to())),
                scope.scope());
    }

    private static Finding finding(List<Recorded<Event>> entries, String scope, IncidentOpened incident) {
        boolean one = entries.size() == 1;
        Stream<String> named = entries.stream()
                .limit(MAX_NAMED)
                .map(entry -> "#" + entry.position() + " (" + entry.event().describe() + ")");
        Stream<String> rest =
                entries.size() > MAX_NAMED ? Stream.of((entries.size() - MAX_NAMED) + " more") : Stream.empty();
        return new Finding(
                "entry-narrower-than-incident",
                (one ? "Entry " : "Entries ")
                        + Text.list(Stream.concat(named, rest).toList())
                        + (one ? " was" : " were") + " recorded for " + scope + ". Incident " + incident.incident()
                        + " is now " + incident.windowAndScopeInWords()
                        + (incident.regions().isEmpty() && incident.market() == MarketTime.NEM ? " in all regions" : "")
                        + ", and " + (one ? "the entry says" : "those entries say")
                        + " nothing of the added part. Record what is known of that part, or use amend-incident with"
                        + " carryEntries if the earlier entries did mean all of it.",
                Evidence.of(entries));
    }
}
