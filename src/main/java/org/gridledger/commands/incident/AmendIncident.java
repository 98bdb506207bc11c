package org.gridledger.commands.incident;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.commands.Command;
import org.gridledger.commands.incident.IncidentCommand.OpenIncident;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/** Recorded as a correction of the incident's opening. */
@Doc("Change an incident's title, window, scope, clock or name. What is left out stays as it is.")
@PublicName("amend-incident")
public record AmendIncident(
        @Doc("When the change was made.") OffsetDateTime at,
        String incident,
        @Doc("Why it is changed.") String reason,
        @Nullable String title,
        @Doc("The start of the window.") @Nullable OffsetDateTime from,
        @Doc("The end of the window.") @Nullable OffsetDateTime to,

        @Doc("The regions that it is about; [] for all.") @Nullable
        List<Region> regions,

        @Doc("The constraint sets and equations that it is about; [] for all.") @Nullable
        List<String> constraints,

        @Doc("The market that it is in, on whose clock its later commands and queries are read.") @Nullable
        MarketTime clock,

        @Doc("A new name. The old one still works.") @Nullable
        String name,

        @Doc(AmendIncident.CARRY_ENTRIES) @Nullable Boolean carryEntries)
        implements Command {
    public static final String CARRY_ENTRIES =
            "Whether the incident's earlier declarations, checks and states did mean its new window and regions. Otherwise they keep those that they were recorded under.";

    public AmendIncident {
        BadInput.unless(
                Stream.of(title, from, to, regions, constraints, clock, name).anyMatch(Objects::nonNull)
                        || Boolean.TRUE.equals(carryEntries),
                "nothing is amended. Give title, from, to, regions, constraints, clock, name or carryEntries.");
    }

    @Override
    public String stream() {
        return IncidentEvent.streamOf(incident);
    }

    /** The opening as it should now be. A time that is kept stays the same instant, whatever the clock. */
    public OpenIncident appliedTo(IncidentOpened opened) {
        MarketTime market = Objects.requireNonNullElse(clock, opened.market());
        MarketTime newClock = clock != null ? clock : opened.clock();
        return new OpenIncident(
                market.of(opened.at()),
                Objects.requireNonNullElse(name, opened.incident()),
                Objects.requireNonNullElse(title, opened.title()),
                market.of(Objects.requireNonNullElse(from, opened.from())),
                market.of(Objects.requireNonNullElse(to, opened.to())),
                unlessEmpty(Objects.requireNonNullElse(regions, opened.regions())),
                unlessEmpty(Objects.requireNonNullElse(constraints, opened.constraints())),
                market == MarketTime.WEM && newClock == null ? market : null,
                newClock);
    }

    private static <T> @Nullable List<T> unlessEmpty(List<T> items) {
        return items.isEmpty() ? null : items;
    }
}
