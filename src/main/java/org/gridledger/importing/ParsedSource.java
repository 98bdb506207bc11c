package org.gridledger.importing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent.TradingFlowsPublished;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.TableRows;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** What was read from one source, or from one batch of it, waiting for the file's hash to complete its origins. */
final class ParsedSource implements ImportSink {
    /** Commands are checked together, in memory. */
    private static final int MAX_COMMANDS = 200_000;

    private static final int MAX_WARNINGS_IN_ORIGIN = 3;

    /** A result is published as its interval starts, and a clock may be a little out. */
    private static final Duration PUBLISHED_AHEAD = Duration.ofMinutes(15);

    private record Fact(Event event, long line, Map<String, Long> rowLines) {
        /** The lines to store with it. A lone row at the origin's own line needs none. */
        List<Long> lines() {
            if (rowLines.isEmpty() || !(event instanceof TableRows table)) {
                return List.of();
            }
            List<Long> lines = new ArrayList<>();
            table.rows().forEach(row -> lines.add(Objects.requireNonNull(rowLines.get(row))));
            return !table.isSelection() && lines.equals(List.of(line)) ? List.of() : lines;
        }
    }

    private record Entry(Map<String, Object> fields, long line) {}

    private final String place;
    private final @Nullable String entry;
    private final ImportWarnings remarks;
    private final List<Fact> events = new ArrayList<>();
    private final List<Entry> commands = new ArrayList<>();
    private final List<Iterable<Consumer<ImportSink>>> deferred = new ArrayList<>();
    private List<String> warnings = List.of();

    ParsedSource(String place, @Nullable String entry, ImportWarnings remarks) {
        this.place = place;
        this.entry = entry;
        this.remarks = remarks;
    }

    @Override
    public void publish(Event event, long line, Map<String, Long> rowLines) {
        events.add(new Fact(event, line, rowLines));
    }

    @Override
    public void enter(Map<String, Object> fields, long line) {
        if (commands.size() == MAX_COMMANDS) {
            throw new BadInput(place + ": it holds more than the limit of " + Text.count(MAX_COMMANDS, "command")
                    + ". Split it into several files.");
        }
        commands.add(new Entry(fields, line));
    }

    @Override
    public void warn(String warning) {
        remarks.warn(place + ": " + warning);
        if (warnings.size() < MAX_WARNINGS_IN_ORIGIN && !warnings.contains(warning)) {
            warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        }
    }

    @Override
    public void count(String what, long more) {
        remarks.count(what, more);
    }

    @Override
    public void defer(Iterable<Consumer<ImportSink>> batches) {
        deferred.add(batches);
    }

    boolean hasFacts() {
        return !events.isEmpty() || !deferred.isEmpty();
    }

    /** The events that were read at once, as a batch, and then those that were deferred. */
    List<Iterable<Consumer<ImportSink>>> batches() {
        List<Iterable<Consumer<ImportSink>>> all = new ArrayList<>();
        all.add(List.of(sink -> events.forEach(fact -> sink.publish(fact.event(), fact.line(), fact.rowLines()))));
        all.addAll(deferred);
        return all;
    }

    /** Makes a batch's facts. Their origins carry this source's warnings, and the batch's own. */
    List<NewEvent> facts(Consumer<ImportSink> batch, Given given, ImportWarnings batchRemarks) {
        ParsedSource part = new ParsedSource(place, entry, batchRemarks);
        part.warnings = warnings;
        batch.accept(part);
        List<NewEvent> facts = new ArrayList<>(part.events.size());
        for (Fact fact : part.events) {
            if (isResultFromTheFuture(fact.event())) {
                batchRemarks.warn(
                        place
                                + ": it has results for intervals that are still in the future. Check its dates, and retract what is wrong.");
            }
            facts.add(new NewEvent(
                    fact.event(),
                    Provenance.published(part.origin(given, fact.line()), given.submittedBy(), fact.lines())));
        }
        return facts;
    }

    /** The clock decides this, so it is said in the summary and never stored with the event. */
    private static boolean isResultFromTheFuture(Event event) {
        long endSecond = 0;
        if (event instanceof DispatchPublished dispatch) {
            endSecond = dispatch.interval().endSecond();
        } else if (event instanceof SpotPricePublished spot) {
            endSecond = spot.interval().endSecond();
        } else if (event instanceof TradingFlowsPublished flows) {
            endSecond = flows.interval().endSecond();
        }
        return endSecond > Instant.now().getEpochSecond() + PUBLISHED_AHEAD.toSeconds();
    }

    List<RawCommand> entries(Given given) {
        return commands.stream()
                .map(command -> new RawCommand(command.fields(), origin(given, command.line())))
                .toList();
    }

    private Origin origin(Given given, long line) {
        String warning = warnings.isEmpty()
                ? null
                : warnings.stream().map(Text::sentence).collect(Collectors.joining(" "));
        return new Origin(given.name(), entry, given.sha256(), line, warning);
    }

    /** The file as it was given, and by whom. */
    record Given(String name, String sha256, @Nullable String submittedBy) {
        /** An edited log is matched to its entries by its name, which must not depend on where it is kept. */
        Given withoutFolders() {
            return new Given(name.replaceFirst("^(?:[^/=]+=[^/]*/)+", ""), sha256, submittedBy);
        }
    }
}
