package org.gridledger.events;

import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** An incident's window, its authors' notes, and the steps of its scheduling-error assessment. */
@PublicName("IncidentEvent")
public sealed interface IncidentEvent extends Event {
    Topic OPENINGS = new Topic("incidents");

    String incident();

    @Override
    default @Nullable String stream() {
        return streamOf(incident());
    }

    static String streamOf(String incident) {
        return "incident/" + incident;
    }

    /** The refusal of a name that no incident has. */
    static BadInput unknown(String incident, List<Recorded<IncidentOpened>> known) {
        List<String> names =
                known.stream().map(opened -> opened.event().incident()).toList();
        return BadInput.notFound("there is no incident " + Text.quoted(incident) + "."
                + Text.suggestion(incident, names) + " A new one starts with open-incident.");
    }

    private static String inWords(IntervalRange window, Scope scope) {
        return window.plain()
                + (scope.regions().isEmpty() ? "" : " in " + Text.list(scope.regions()))
                + (scope.constraints().isEmpty() ? "" : ", on " + Text.list(scope.constraints()));
    }

    /** The result of checking that AEMO followed one of its procedures. */
    enum CheckResult {
        OPEN,
        FOLLOWED,
        NOT_FOLLOWED
    }

    /** Who may say that the central dispatch process was not followed (NER 3.8.24). */
    enum Declarer {
        AEMO,
        PANEL
    }

    /** Whether there was a scheduling error. */
    enum Verdict {
        SCHEDULING_ERROR,
        NO_SCHEDULING_ERROR,
        UNDETERMINED
    }

    /** The part of a market event report that a note belongs in. */
    enum Section {
        SUMMARY,
        PRIOR_EVENTS,
        SEQUENCE_OF_EVENTS,
        POWER_SYSTEM_OUTCOMES,
        MARKET_OUTCOMES,
        ASSESSMENT,
        FINDINGS,
        BACKGROUND,
        CAUSE,
        CONCLUSIONS,
        RECOMMENDATIONS
    }

    /**
     * The window and scope of an incident.
     *
     * @param clock if given, every time without an offset in its commands and queries is read on it
     */
    @EventType(value = "incident-opened", revision = 2)
    @PublicName("IncidentOpened")
    record IncidentOpened(
            OffsetDateTime at,
            String incident,
            String title,
            OffsetDateTime from,
            OffsetDateTime to,
            List<Region> regions,
            List<String> constraints,
            @Nullable MarketTime clock)
            implements IncidentEvent {
        public IntervalRange window() {
            return new IntervalRange(from, to);
        }

        /** The window is on its market's clock. */
        public MarketTime market() {
            return MarketTime.keeping(from);
        }

        public Scope scope() {
            return new Scope(regions, constraints);
        }

        /** Whether two NEM incidents look at any of the same power system. No regions means all. */
        public boolean sharesRegionWith(IncidentOpened other) {
            return market() == MarketTime.NEM
                    && other.market() == MarketTime.NEM
                    && scope().touchesRegions(other.regions);
        }

        /** Whether two incidents are the same view of the record under two names. */
        public boolean hasWindowAndScopeOf(IncidentOpened other) {
            return from.equals(other.from)
                    && to.equals(other.to)
                    && regionsOrAll().equals(other.regionsOrAll())
                    && Set.copyOf(constraints).equals(Set.copyOf(other.constraints));
        }

        /** Whether its window, regions and constraints hold all of another's. */
        public boolean covers(IncidentOpened other) {
            return !from.isAfter(other.from)
                    && !to.isBefore(other.to)
                    && regionsOrAll().containsAll(other.regionsOrAll())
                    && (constraints.isEmpty()
                            || (!other.constraints.isEmpty() && constraints.containsAll(other.constraints)));
        }

        /** Whether two have a moment and a region in common, in one market. */
        public boolean overlaps(IncidentOpened other) {
            return market() == other.market()
                    && scope().touchesRegions(other.regions)
                    && from.isBefore(other.to)
                    && to.isAfter(other.from);
        }

        /** The same incident, on another window and scope. */
        public IncidentOpened on(IntervalRange window, Scope scope) {
            return new IncidentOpened(
                    at,
                    incident,
                    title,
                    market().of(window.from()),
                    market().of(window.to()),
                    scope.regions(),
                    scope.constraints(),
                    clock);
        }

        /** {@code 4 Mar 2025 08:00 to 09:00 in VIC1}. */
        public String windowAndScopeInWords() {
            return inWords(window(), scope());
        }

        public Set<Region> regionsOrAll() {
            return regions.isEmpty() ? EnumSet.allOf(Region.class) : EnumSet.copyOf(regions);
        }

        @Override
        public List<Tag> tags() {
            return List.of(OPENINGS.at(from));
        }

        @Override
        public String describe() {
            return "Incident opened: " + title;
        }
    }

    /**
     * The window and scope that an entry was recorded under in the ledger that it was exported from.
     *
     * @param entry the entry's position
     */
    @EventType("entry-scoped")
    @PublicName("EntryScoped")
    record EntryScoped(
            OffsetDateTime at,
            String incident,
            long entry,
            OffsetDateTime from,
            OffsetDateTime to,
            List<Region> regions,
            List<String> constraints)
            implements IncidentEvent {
        public static final Topic TOPIC = new Topic("entry-scopes");

        /** An incident, on this window and scope. */
        public IncidentOpened appliedTo(IncidentOpened opened) {
            return opened.on(new IntervalRange(from, to), new Scope(regions, constraints));
        }

        /** No command's rule depends on an entry's scope. */
        @Override
        public @Nullable String stream() {
            return null;
        }

        @Override
        public List<Tag> tags() {
            return List.of(TOPIC.at(from));
        }

        @Override
        public String describe() {
            return "Event " + entry + " was first recorded for "
                    + inWords(new IntervalRange(from, to), new Scope(regions, constraints));
        }
    }

    @EventType(value = "note-added", revision = 2)
    @PublicName("NoteAdded")
    record NoteAdded(
            OffsetDateTime at,
            String incident,
            String text,
            @Nullable Section section) implements IncidentEvent {
        /** No rule depends on a note, so however many there are, the incident's aggregate stays small. */
        @Override
        public @Nullable String stream() {
            return null;
        }

        @Override
        public String describe() {
            return text;
        }
    }

    /** An author's account of an incident, in Markdown, into which a report puts the ledger's figures. */
    @EventType("narrative-recorded")
    @PublicName("NarrativeRecorded")
    record NarrativeRecorded(OffsetDateTime at, String incident, String text) implements IncidentEvent {
        /** About 60 pages of prose. */
        public static final int MAX_CHARS = 200_000;

        /** No rule depends on a narrative. */
        @Override
        public @Nullable String stream() {
            return null;
        }

        @Override
        public String describe() {
            return "Narrative recorded, of " + Text.count(text.lines().count(), "line");
        }
    }

    @EventType("check-recorded")
    @PublicName("CheckRecorded")
    record CheckRecorded(OffsetDateTime at, String incident, String check, CheckResult result)
            implements IncidentEvent {
        @Override
        public String describe() {
            return "Procedure check \"" + check + "\": " + Text.plain(result);
        }
    }

    @EventType("scheduling-error-declared")
    @PublicName("SchedulingErrorDeclared")
    record SchedulingErrorDeclared(
            OffsetDateTime at,
            String incident,
            Declarer by,
            DispatchInterval firstInterval,
            DispatchInterval lastInterval,
            @Nullable String whenBinding)
            implements IncidentEvent {
        public IntervalRange range() {
            return IntervalRange.of(firstInterval, lastInterval);
        }

        @Override
        public String describe() {
            return (by == Declarer.AEMO ? "AEMO declared" : "The dispute resolution panel determined")
                    + " a scheduling error for intervals " + MarketTime.span(firstInterval.end(), lastInterval.end())
                    + (whenBinding == null ? "" : ", where " + whenBinding + " bound");
        }
    }

    @EventType("conclusion-recorded")
    @PublicName("ConclusionRecorded")
    record ConclusionRecorded(OffsetDateTime at, String incident, Verdict verdict) implements IncidentEvent {
        @Override
        public String describe() {
            return "Conclusion recorded: " + Text.plain(verdict);
        }
    }
}
