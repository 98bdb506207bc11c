package org.gridledger.app.summaries;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.events.EventLog;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.DecodedEvents;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.nem.summaries.StoredDay;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks a ledger's stored summaries by making them again from its events. */
public final class SummaryAudit {
    private static final String REMEDY = " The events are not affected. Run gridledger rebuild.";

    /** Further from 1970, in days, than any date that an event can have. */
    private static final long FURTHEST_DAY = 100_000_000;

    private SummaryAudit() {}

    /** What checking the summaries came to. At most one part is given. */
    private record Finding(
            @Nullable String problem,
            @Nullable String checked,
            @Nullable String warning) {}

    /**
     * Verifies a ledger as {@link LedgerAudit} does, and its summaries. They are made again first, so that the audit need
     * not decode their events a second time. Nothing is said of the summaries of events that do not verify.
     */
    public static VerificationResult verify(
            StoredLedger ledger, @Nullable Checkpoint since, @Nullable VerifierKey key) {
        DecodedEvents decoded = new DecodedEvents();
        Finding finding;
        try {
            finding = check(ledger, decoded);
        } catch (RuntimeException perhapsFromDamage) {
            VerificationResult events = LedgerAudit.verify(ledger.store(), since, key, new DecodedEvents());
            if (events.valid()) {
                throw perhapsFromDamage;
            }
            return events;
        }
        VerificationResult events = LedgerAudit.verify(ledger.store(), since, key, decoded);
        return events.valid() ? with(events, finding) : events;
    }

    private static Finding check(StoredLedger ledger, DecodedEvents decoded) {
        Optional<byte[]> bytes;
        try {
            bytes = ledger.store().summaries().read();
        } catch (StoreFailure unreadable) {
            return new Finding(null, null, "The daily summaries were not checked. " + unreadable.getMessage());
        }
        if (bytes.isEmpty()) {
            return new Finding(null, null, null);
        }
        SummarySnapshot stored = SummarySnapshot.parse(bytes.get()).orElse(null);
        if (stored == null) {
            // No question reads summaries that cannot be parsed, so they change no answer.
            return new Finding(
                    null,
                    null,
                    "The events are sound, but their cache of daily summaries is damaged, and is ignored. No answer is affected, though long questions will be slower. Run gridledger rebuild.");
        }
        if (!stored.belongsTo(ledger)) {
            return new Finding(
                    null,
                    null,
                    "The daily summaries are another ledger's or another release's, so they are not used. Run gridledger rebuild.");
        }
        List<Long> altered = stored.differencesFrom(remade(stored, ledger, decoded));
        if (altered.isEmpty()) {
            return new Finding(
                    null, "The summaries of " + Text.count(stored.days().size(), "day") + " match their events.", null);
        }
        long first = Math.max(LocalDate.MIN.toEpochDay(), Math.min(LocalDate.MAX.toEpochDay(), altered.get(0)));
        return new Finding(
                "The daily summaries do not match the events on " + Text.count(altered.size(), "day")
                        + ", the first of which is " + MarketTime.day(LocalDate.ofEpochDay(first))
                        + ", so answers that used them may be wrong." + REMEDY,
                null,
                null);
    }

    /** Reads each stored day together with the gap before it, so that a day that was left out is found too. */
    private static SummarySnapshot remade(SummarySnapshot stored, Ledger ledger, DecodedEvents decoded) {
        EventLog log = ledger.at(stored.position);
        List<Long> ends = Stream.concat(
                        stored.days().stream().filter(day -> Math.abs(day) < FURTHEST_DAY), Stream.of(FURTHEST_DAY))
                .toList();
        List<StoredDay> days = IntStream.range(0, ends.size())
                .parallel()
                .boxed()
                .flatMap(index -> StoredDay.read(
                        log, index == 0 ? -FURTHEST_DAY : ends.get(index - 1) + 1, ends.get(index), decoded::add)
                        .stream())
                .toList();
        return SummarySnapshot.EMPTY.with(days, stored.position, ledger.root(stored.position));
    }

    private static VerificationResult with(VerificationResult found, Finding finding) {
        return new VerificationResult(
                finding.problem() == null,
                found.size(),
                found.root(),
                found.position(),
                found.firstBadPosition(),
                plus(found.problems(), finding.problem()),
                plus(found.checked(), finding.checked()),
                plus(found.warnings(), finding.warning()));
    }

    private static List<String> plus(List<String> lines, @Nullable String line) {
        return Stream.concat(lines.stream(), Stream.ofNullable(line)).toList();
    }
}
