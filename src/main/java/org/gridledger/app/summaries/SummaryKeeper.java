package org.gridledger.app.summaries;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.SummaryStore;
import org.jspecify.annotations.Nullable;

/** Decides when a ledger's summaries are brought up to date. No answer depends on its having run. */
public final class SummaryKeeper implements AutoCloseable {
    /** A smaller ledger, about a week of prices, is read as quickly as its summaries would be. */
    public static final int MIN_LEDGER_EVENTS = 2000;

    /** Queries make up for this many new events themselves, which costs less than storing the summaries again. */
    static final int MAX_LAG_EVENTS = 256;

    /** The system property that, set to {@code off}, stops this process from writing summaries. */
    private static final String SWITCH = "gridledger.summaries";

    private static final int BACKGROUND_PERIOD_SECONDS = 10;

    private final Ledger ledger;
    private final Consumer<String> warnings;
    private @Nullable ScheduledExecutorService background;
    private long checkedAt;
    private @Nullable ImportedDays imported;

    /** A failure to store summaries is only a warning, since the events are safe and answers stay right. */
    public SummaryKeeper(Ledger ledger, Consumer<String> warnings) {
        this.ledger = ledger;
        this.warnings = warnings;
    }

    /** Works out the days of the files that this process imports from now on as they are appended. {@link #catchUp} stores them. */
    public void watchImports() {
        if (ledger instanceof StoredLedger stored && isSwitchedOn()) {
            imported = new ImportedDays(SummarySnapshot.usableIn(stored)::has);
            stored.onPublish(imported);
        }
    }

    private static boolean isSwitchedOn() {
        return !"off".equals(System.getProperty(SWITCH));
    }

    /** Returns once the summaries are close behind the ledger. */
    public void catchUp() {
        try {
            long size = ledger.size();
            if (ledger instanceof StoredLedger stored
                    && isSwitchedOn()
                    && size >= MIN_LEDGER_EVENTS
                    && size - checkedAt > MAX_LAG_EVENTS) {
                // Set first, so that a server with a full disk warns once for each batch of events and not on every
                // turn.
                checkedAt = size;
                SummarySnapshot snapshot = SummarySnapshot.usableIn(stored);
                if (size - snapshot.position > MAX_LAG_EVENTS) {
                    ImportedDays.Run run =
                            imported == null ? null : imported.take().orElse(null);
                    SummaryProcessor.run(
                            stored, new SummaryUpdate(stored, snapshot, run), size, SummaryProcessor.SLICES_IN_A_BATCH);
                }
            }
        } catch (StoreFailure failure) {
            warnings.accept(
                    "The daily summaries were not updated, so long questions will be slower. " + failure.getMessage());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** Goes on catching up, whichever process writes, until it is closed. */
    public void inBackground() {
        background = Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "summary-keeper"));
        var unused = background.scheduleWithFixedDelay(this::catchUp, 1, BACKGROUND_PERIOD_SECONDS, TimeUnit.SECONDS);
    }

    /** Makes the summaries again from the events alone. A small ledger gets them only if it has some already. */
    public static void rebuild(StoredLedger ledger) {
        SummaryStore store = ledger.store().summaries();
        long size = ledger.size();
        try {
            if (store.read().isPresent()) {
                store.replace(SummarySnapshot.EMPTY.bytes());
            }
            if (size >= MIN_LEDGER_EVENTS) {
                SummaryProcessor.run(ledger, SummarySnapshot.EMPTY, size, SummaryProcessor.SLICES_IN_A_BATCH);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        if (background != null) {
            background.shutdownNow();
            try {
                background.awaitTermination(BACKGROUND_PERIOD_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
