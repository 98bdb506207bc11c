package org.gridledger.testing;

import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.gridledger.binding.CollectionParser;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.events.Event;

/** Given/when/then tests of an aggregate, on Axon's own fixture. */
public final class Aggregates {
    private Aggregates() {}

    /** Gives an aggregate a history and then a command, typed as a log would have it: {@code {command: ..., at: ...}}. */
    public static <A extends Aggregate> ResultValidator<A> decide(
            Class<A> aggregate, List<? extends Event> given, String typed) {
        return new AggregateTestFixture<>(aggregate)
                .given(given)
                .when(ParsedCommand.read(CollectionParser.map(typed)).command());
    }
}
