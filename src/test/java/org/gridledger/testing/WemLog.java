package org.gridledger.testing;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.test.aggregate.FixtureConfiguration;
import org.axonframework.test.matchers.Matchers;
import org.gridledger.binding.CollectionParser;
import org.gridledger.binding.ValueParser;
import org.gridledger.commands.CommandTypes;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.events.Event;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;

/** Synthetic WEM histories, typed as a log would have them and decided by the real aggregates. */
public final class WemLog {
    /** RC_2014_03's Generator X, with a synthetic loss factor and tolerance. */
    public static final String GENERATOR_X = "register-facility, at: 2020-01-01 08:00, facility: X, type: scheduled,"
            + " maxSentOutMw: 110, capacityCredits: 90, capacityAt41Mw: 100, capacityAt45Mw: 97, lossFactor: 1, toleranceMwh: 2";

    private WemLog() {}

    /** Each line is a command's name and then its fields. */
    public static History history(String... lines) {
        List<Event> events = new ArrayList<>();
        for (String line : lines) {
            ParsedCommand instruction = ParsedCommand.read(CollectionParser.map("{command: " + line + "}"));
            String stream = instruction.command().stream();
            FixtureConfiguration<?> fixture =
                    Aggregates.fixture(CommandTypes.named(instruction.name()).aggregate());
            fixture.setReportIllegalStateChange(false);
            fixture.given(events.stream()
                            .filter(event -> stream.equals(event.stream()))
                            .toList())
                    .when(instruction.command())
                    .expectSuccessfulHandlerExecution()
                    .expectEventsMatching(Matchers.predicate((List<EventMessage<?>> published) ->
                            events.add((Event) published.get(0).getPayload())));
        }
        return Histories.historyOf(events);
    }

    /** An outage of facility X on 10 January 2020, logged at the start of that trading day. */
    public static String outage(String name, String kind, String from, String to, String more) {
        return "report-facility-outage, at: 2020-01-10 08:00, outage: " + name + ", facility: X, kind: " + kind
                + ", from: 2020-01-10 " + from + ", to: 2020-01-10 " + to + ", cause: synthetic, " + more;
    }

    /** A time on 10 January 2020. */
    public static OffsetDateTime time(String clock) {
        return MarketTime.WEM.parse("2020-01-10 " + clock);
    }

    /** Figures as one line, with a dash for each that is null. */
    public static String figures(Object... values) {
        return Arrays.stream(values)
                .map(value -> value == null ? "-" : ValueParser.write(value))
                .collect(Collectors.joining(" "));
    }
}
