package org.gridledger.commands.incident;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.binding.MaxChars;
import org.gridledger.commands.Command;
import org.gridledger.commands.NameRules;
import org.gridledger.commands.Opens;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.Declarer;
import org.gridledger.events.IncidentEvent.Section;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Commands about an incident as a whole. */
public sealed interface IncidentCommand extends Command {
    String incident();

    @Override
    default String stream() {
        return IncidentEvent.streamOf(incident());
    }

    @Doc("Open an incident on a window of market time.")
    @Opens(Opens.INCIDENT)
    @PublicName("open-incident")
    record OpenIncident(
            OffsetDateTime at,
            @Doc("A short name, such as mt-piper-2014.") String incident,
            String title,
            @Doc("The start of the window.") OffsetDateTime from,
            @Doc("The end of the window.") OffsetDateTime to,

            @Doc("The regions that it is about; all, if left out.") @Nullable
            List<Region> regions,

            @Doc("The constraint sets and equations that it is about; all, if left out.") @Nullable
            List<String> constraints,

            @Doc("The market that it is in, on whose clock this command's times are read; nem, if left out.") @Nullable
            MarketTime market,

            @Doc("wem: it is a WEM incident, and every time without an offset in its commands and queries is AWST.")
            @Nullable
            MarketTime clock)
            implements IncidentCommand {
        public OpenIncident {
            IntervalRange window = new IntervalRange(from, to);
            BadInput.unless(window.to().isAfter(window.from()), "the window is empty: to must be later than from.");
            NameRules.checkAddressable("incident", incident);
            BadInput.unless(
                    clock == null || market == null || clock == market,
                    "clock and market differ. An incident keeps its own market's clock, so give only clock.");
            BadInput.unless(
                    (market != MarketTime.WEM && clock != MarketTime.WEM) || (regions == null && constraints == null),
                    "regions and constraints are the NEM's. Leave them out of a WEM incident.");
        }
    }

    @Doc("Add a note to an incident's timeline.")
    @PublicName("add-note")
    record AddNote(
            OffsetDateTime at,
            String incident,
            String text,

            @Doc("The part of the report to place it in.") @Nullable
            Section section)
            implements IncidentCommand {}

    @Doc("Record the narrative that an incident's report is written from. The latest one stands.")
    @PublicName("record-narrative")
    record RecordNarrative(
            OffsetDateTime at,
            String incident,

            @Doc("The narrative, in Markdown.") @MaxChars(IncidentEvent.NarrativeRecorded.MAX_CHARS)
            String text)
            implements IncidentCommand {}

    @Doc("Record the result of checking that AEMO followed one of its procedures.")
    @PublicName("record-check")
    record RecordCheck(
            OffsetDateTime at,
            String incident,

            @Doc("The check's name. Its latest result counts.")
            String check,

            CheckResult result)
            implements IncidentCommand {}

    @Doc("Record that AEMO or the dispute resolution panel found a failure to follow the central dispatch process.")
    @PublicName("declare-scheduling-error")
    record DeclareSchedulingError(
            OffsetDateTime at,
            String incident,
            Declarer by,
            DispatchInterval firstInterval,
            DispatchInterval lastInterval,

            @Doc("An equation: only the intervals in which it bound are affected.") @Nullable
            String whenBinding)
            implements IncidentCommand {
        public DeclareSchedulingError {
            IntervalRange.of(firstInterval, lastInterval);
        }
    }

    @Doc("Record someone's conclusion. It is shown beside the derived verdict and never feeds it.")
    @PublicName("record-conclusion")
    record RecordConclusion(OffsetDateTime at, String incident, Verdict verdict) implements IncidentCommand {}
}
