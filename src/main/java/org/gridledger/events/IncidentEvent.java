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

        private Set<Region> regionsOrAll() {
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
