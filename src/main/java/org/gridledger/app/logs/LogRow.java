package org.gridledger.app.logs;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.binding.CollectionParser;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.RawCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One row of a log that is being imported.
 *
 * @param index its place in the log, from 0
 * @param hashes those by which a repeat of the command is known; the first is recorded with it
 */
public record LogRow(int index, RawCommand raw, ParsedCommand parsed, List<String> hashes) {
    /** Where it is in its file. Only rows that came from a file are compared. */
    public Origin origin() {
        return Objects.requireNonNull(raw.origin());
    }

    @Nullable
    String id() {
        return parsed.common().id();
    }

    /** Whether it changes an earlier entry, and so is no entry of its own. */
    boolean isMend() {
        return parsed.command() instanceof AmendmentCommand.Correct
                || parsed.command() instanceof AmendmentCommand.Retract
                || parsed.command() instanceof AmendIncident;
    }

    /** The entries that it repeats, whether or not they stand. */
    public Stream<Recorded<Event>> repeatedIn(EventLog log) {
        return hashes.stream().flatMap(hash -> log.select(Provenance.commandTag(hash)).stream());
    }

    boolean repeats(Recorded<?> entry) {
        String hash = entry.provenance().command();
        return hash != null && hashes.contains(hash);
    }

    boolean statesPrecision() {
        return CollectionParser.map(raw.fields()).keySet().stream()
                .map(Text::folded)
                .anyMatch("precision"::equals);
    }

    /** Whether an event came from a file with the same name as this row's. */
    boolean sharesFileNameWith(Recorded<?> recorded) {
        Origin other = recorded.provenance().origin();
        return other != null && other.file().equals(origin().file()) && Objects.equals(other.entry(), origin().entry());
    }
}
