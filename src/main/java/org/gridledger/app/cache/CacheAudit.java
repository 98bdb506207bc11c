package org.gridledger.app.cache;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.memo.KeptResult;
import org.gridledger.memo.Memo;
import org.gridledger.memo.MemoLog;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks a ledger's stored results by working them out again from its events. */
public final class CacheAudit {
    private static final String REBUILD = " Run gridledger rebuild.";

    private enum FileState {
        SOUND,
        DAMAGED,
        ALTERED
    }

    private CacheAudit() {}

    /** Verifies a ledger as {@link LedgerAudit} does, and then its cache. Nothing is said of the cache of events that do not verify. */
    public static VerificationResult verify(
            StoredLedger ledger, @Nullable Checkpoint since, @Nullable VerifierKey key) {
        VerificationResult events = LedgerAudit.verify(ledger.store(), since, key);
        if (!events.valid() || !Memo.isSwitchedOn()) {
            return events;
        }
        try {
            return ledger.store()
                    .cache()
                    .read(CacheIndex.NAME)
                    .map(bytes -> RecordCodec.decode(bytes, CacheIndex.class)
                            .map(index -> check(ledger, index, events))
                            .orElseGet(() -> damaged(events)))
                    .orElse(events);
        } catch (StoreFailure unreadable) {
            return with(events, null, null, "The cache was not checked. " + unreadable.getMessage());
        }
    }

    private static VerificationResult check(StoredLedger ledger, CacheIndex index, VerificationResult events) {
        if (!index.belongsTo(ledger)) {
            return with(
                    events,
                    null,
                    null,
                    "The cache is another ledger's or another release's, so it is not used." + REBUILD);
        }
        // In the order of their months, so that what the files of one month share is worked out once.
        Map<FileState, List<CacheIndex.Listed>> files = index.files().values().stream()
                .sorted(Comparator.comparing(file -> file.place().replaceAll("^\\D+", "")))
                .toList()
                .parallelStream()
                .collect(Collectors.groupingBy(file -> stateOf(ledger, file)));
        List<CacheIndex.Listed> altered = files.get(FileState.ALTERED);
        if (altered != null) {
            return with(
                    events,
                    "The cache does not match the events in " + Text.count(altered.size(), "file")
                            + ", the first of which is "
                            + Text.quoted(altered.get(0).name())
                            + ", so answers that used it may be wrong. The events are not affected." + REBUILD,
                    null,
                    null);
        }
        return files.containsKey(FileState.DAMAGED)
                ? damaged(events)
                : with(
                        events,
                        null,
                        "The " + Text.count(index.files().size(), "file") + " of the cache match their events.",
                        null);
    }

    private static FileState stateOf(StoredLedger ledger, CacheIndex.Listed file) {
        MemoLog log = (MemoLog) ledger.at(file.position());
        return new StoredCache(ledger)
                .read(file)
                .map(own -> own.entries().values().stream()
                                .flatMap(bytes -> RecordCodec.decode(bytes, StoredCache.StoredResult.class).stream())
                                .filter(result -> StoredFunctions.placeOf(result.function()) != null)
                                .allMatch(result -> isSame(result, log.kept(result.function())))
                        ? FileState.SOUND
                        : FileState.ALTERED)
                .orElse(FileState.DAMAGED);
    }

    /** A table's arrays are equal only by their bytes, and a set's bytes depend on its order. */
    private static boolean isSame(StoredCache.StoredResult stored, KeptResult remade) {
        return stored.dependencies().equals(remade.dependencies())
                && (stored.value().equals(remade.value())
                        || Arrays.equals(RecordCodec.encode(stored.value()), RecordCodec.encode(remade.value())));
    }

    /** No question uses what cannot be read, so it changes no answer. */
    private static VerificationResult damaged(VerificationResult events) {
        return with(
                events,
                null,
                null,
                "The events are sound, but their cache is damaged, and what is damaged is ignored. No answer is affected, though long questions will be slower."
                        + REBUILD);
    }

    private static VerificationResult with(
            VerificationResult found, @Nullable String problem, @Nullable String checked, @Nullable String warning) {
        return new VerificationResult(
                problem == null,
                found.size(),
                found.root(),
                found.position(),
                found.firstBadPosition(),
                plus(found.problems(), problem),
                plus(found.checked(), checked),
                plus(found.warnings(), warning));
    }

    private static List<String> plus(List<String> lines, @Nullable String line) {
        return Stream.concat(lines.stream(), Stream.ofNullable(line)).toList();
    }
}
