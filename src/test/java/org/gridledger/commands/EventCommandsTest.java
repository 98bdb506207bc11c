package org.gridledger.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.events.EventTypes;
import org.junit.jupiter.api.Test;

class EventCommandsTest {
    private static final JavaClasses COMMANDS = new ClassFileImporter().importPackages("org.gridledger.commands");

    /** Events that only AEMO's files or an exported log give; and corrections and retractions, which cannot be another entry's replacement. */
    private static final Set<String> WITHOUT_COMMAND = Set.of(
            "administered-period-published",
            "administered-pricing-changed",
            "administered-region-published",
            "block-published",
            "document-attached",
            "document-part-stored",
            "constraint-set-defined",
            "entry-scoped",
            "equation-authorised",
            "equation-factors-published",
            "equation-published",
            "equation-versions-applied",
            "event-corrected",
            "event-retracted",
            "facility-outages-published",
            "invocation-published",
            "market-suspension-changed",
            "negative-residue-published",
            "other-review-announced",
            "outage-constraint-set-published",
            "outage-detail-published",
            "outage-published",
            "cumulative-prices-published",
            "price-limits-published",
            "prices-revised",
            "residue-management-changed",
            "row-corrected",
            "row-retracted",
            "spot-prices-not-firm",
            "suspension-published",
            "suspension-regime-published",
            "trading-flows-published",
            "unit-located",
            "unsettled-prices-published");

    @Test
    void everyEventTypeStatesItsCommandOrThatItHasNone() {
        assertThat(Stream.concat(EventCommands.COMMANDS.keySet().stream(), WITHOUT_COMMAND.stream()))
                .as("each event type must be listed once, in EventCommands or in WITHOUT_COMMAND")
                .containsExactlyInAnyOrderElementsOf(EventTypes.byName().keySet());
    }

    @Test
    void everyCommandThatCanReplaceAnEntryIsOfferedForSomeEvent() {
        assertThat(EventCommands.COMMANDS.values())
                .containsAll(CommandTypes.all().stream()
                        .map(CommandTypes.CommandType::name)
                        .filter(name -> !Set.of("correct", "retract", "correct-row", "retract-row", "amend-incident")
                                .contains(name))
                        .toList());
    }

    @Test
    void theCommandOfferedIsOneWhoseCodeMakesThatEvent() {
        assertThat(EventCommands.COMMANDS)
                .allSatisfy((event, command) -> assertThat(madeBy(CommandTypes.named(command)))
                        .as(command)
                        .contains(EventTypes.byName().get(event).getName()));
    }

    @Test
    void nothingIsOfferedForAnEventWhoseNameOnlyResemblesACommand() {
        assertThat(EventCommands.of("prices-revised")).isEmpty();
        assertThat(EventCommands.of("market-suspension-changed")).isEmpty();
    }

    /** The classes constructed by the method that decides a command, and by whatever it calls among the commands. */
    private static Set<String> madeBy(CommandTypes.CommandType command) {
        Set<String> made = new HashSet<>();
        Set<JavaCodeUnit> visited = new HashSet<>();
        COMMANDS.get(command.aggregate()).getMethods().stream()
                .filter(method -> method.isAnnotatedWith(Decides.class)
                        && method.getRawParameterTypes().get(0).isEquivalentTo(command.type()))
                .forEach(method -> follow(method, visited, made));
        return made;
    }

    private static void follow(JavaCodeUnit code, Set<JavaCodeUnit> visited, Set<String> made) {
        if (COMMANDS.contain(code.getOwner().getName()) && visited.add(code)) {
            code.getConstructorCallsFromSelf()
                    .forEach(call -> made.add(call.getTargetOwner().getName()));
            code.getMethodCallsFromSelf()
                    .forEach(call -> call.getTarget().resolveMember().ifPresent(next -> follow(next, visited, made)));
        }
    }
}
