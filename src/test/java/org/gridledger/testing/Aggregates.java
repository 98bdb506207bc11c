package org.gridledger.testing;

import java.util.List;
import org.axonframework.modelling.command.VersionedAggregateIdentifier;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.FixtureConfiguration;
import org.axonframework.test.aggregate.ResultValidator;
import org.gridledger.binding.CollectionParser;
import org.gridledger.commands.Aggregate;
import org.gridledger.commands.Command;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.events.Event;

/** Given/when/then tests of an aggregate, on Axon's own fixture. */
public final class Aggregates {
    private Aggregates() {}

    /** It routes a command by its stream, as the ledger does. */
    static <A> FixtureConfiguration<A> fixture(Class<A> aggregate) {
        return new AggregateTestFixture<>(aggregate)
                .registerCommandTargetResolver(message ->
                        new VersionedAggregateIdentifier((Object) ((Command) message.getPayload()).stream(), null));
    }

    /** Gives an aggregate a history and then a command, typed as a log would have it: {@code {command: ..., at: ...}}. */
    public static <A extends Aggregate> ResultValidator<A> decide(
            Class<A> aggregate, List<? extends Event> given, String typed) {
        return fixture(aggregate)
                .given(given)
                .when(ParsedCommand.read(CollectionParser.map(typed)).command());
    }
}
