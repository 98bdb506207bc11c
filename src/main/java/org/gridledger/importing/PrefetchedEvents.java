package org.gridledger.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gridledger.events.NewEvent;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.Prefetcher;
import org.gridledger.ledger.EncodedFact;

/** One file's facts, made a little ahead of the ledger's need for them. Close it after the commit. */
final class PrefetchedEvents implements Iterable<EncodedFact>, AutoCloseable {
    /** Enough to make a hand-over between threads cheap, and little enough that those in waiting fit in memory. */
    private static final int BYTES_AT_ONCE = 1 << 17;

    /** At times only every other fact is measured, so this limits the wide ones that can come between small ones. */
    private static final int FACTS_AT_ONCE = 64;

    private final List<ParsedSource> readings;
    private final ParsedSource.Given given;
    private final List<Prefetcher<?>> started = new CopyOnWriteArrayList<>();
    private volatile ImportWarnings remarks = new ImportWarnings();

    PrefetchedEvents(List<ParsedSource> readings, ParsedSource.Given given) {
        this.readings = readings;
        this.given = given;
    }

    /** What came up in the last full pass. */
    ImportWarnings remarks() {
        return remarks;
    }

    @Override
    public Iterator<EncodedFact> iterator() {
        Pass pass = new Pass();
        Prefetcher<List<Supplier<EncodedFact>>> ahead = Prefetcher.start(pass::more);
        started.add(ahead);
        return new Iterator<>() {
            private Iterator<Supplier<EncodedFact>> facts = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                if (!facts.hasNext()) {
                    pass.takerIsIdle = !ahead.hasReady();
                    facts = ahead.next().orElse(List.of()).iterator();
                }
                return facts.hasNext();
            }

            @Override
            public EncodedFact next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return facts.next().get();
            }
        };
    }

    @Override
    public void close() {
        started.forEach(Prefetcher::close);
    }

    private final class Pass {
        private final ImportWarnings met = new ImportWarnings();
        private Iterator<Iterable<Consumer<ImportSink>>> runs = Collections.emptyIterator();
        private Iterator<Consumer<ImportSink>> batches = Collections.emptyIterator();
        private int reading = -1;
        private volatile boolean takerIsIdle;

        Optional<List<Supplier<EncodedFact>>> more() {
            List<Supplier<EncodedFact>> facts = new ArrayList<>();
            long bytes = 0;
            boolean shared = takerIsIdle;
            while (bytes < BYTES_AT_ONCE && facts.size() < FACTS_AT_ONCE) {
                if (batches.hasNext()) {
                    for (NewEvent fact : readings.get(reading).facts(batches.next(), given, met)) {
                        // While making facts takes longer than storing them, the taker is left to encode every other
                        // one.
                        if (shared && facts.size() % 2 == 1) {
                            facts.add(() -> new EncodedFact(fact));
                        } else {
                            EncodedFact encoded = new EncodedFact(fact);
                            facts.add(() -> encoded);
                            bytes += (shared ? 2L : 1L) * encoded.bytes();
                        }
                    }
                } else if (runs.hasNext()) {
                    batches = runs.next().iterator();
                } else if (reading + 1 < readings.size()) {
                    runs = readings.get(++reading).batches().iterator();
                } else {
                    remarks = met;
                    break;
                }
            }
            return facts.isEmpty() ? Optional.empty() : Optional.of(facts);
        }
    }
}
