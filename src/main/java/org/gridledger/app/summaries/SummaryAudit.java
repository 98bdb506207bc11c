package org.gridledger.app.summaries;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.events.EventLog;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.VerificationResult;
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

    /** Adds its finding to what verifying the events found. Summaries of events that do not verify are not looked at. */
    public static VerificationResult extend(VerificationResult events, StoredLedger ledger) {
        Optional<byte[]> bytes;
        try {
            bytes = events.valid() ? ledger.store().summaries().read() : Optional.empty();
        } catch (StoreFailure unreadable) {
            return with(events, null, null, "The daily summaries were not checked. " + unreadable.getMessage());
        }
        if (bytes.isEmpty()) {
            return events;
        }
        SummarySnapshot stored = SummarySnapshot.parse(bytes.get()).orElse(null);
        if (stored == null) {
            return with(events, "The daily summaries are damaged or have been altered." + REMEDY, null, null);
        }
        if (!stored.belongsTo(ledger)) {
            return with(
                    events,
                    null,
                    null,
                    "The daily summaries are another ledger's or another release's, so they are not used. Run gridledger rebuild.");
        }
        List<Long> altered = stored.differencesFrom(remade(stored, ledger));
        if (altered.isEmpty()) {
            return with(
                    events,
                    null,
                    "The summaries of " + Text.count(stored.days().size(), "day") + " match their events.",
                    null);
        }
        long first = Math.max(LocalDate.MIN.toEpochDay(), Math.min(LocalDate.MAX.toEpochDay(), altered.get(0)));
        return with(
                events,
                "The daily summaries do not match the events on " + Text.count(altered.size(), "day")
                        + ", the first of which is " + MarketTime.day(LocalDate.ofEpochDay(first))
                        + ", so answers that used them may be wrong." + REMEDY,
                null,
                null);
    }

    /** Reads each stored day together with the gap before it, so that a day that was left out is found too. */
    private static SummarySnapshot remade(SummarySnapshot stored, Ledger ledger) {
        EventLog log = ledger.at(stored.position);
        List<Long> ends = Stream.concat(
                        stored.days().stream().filter(day -> Math.abs(day) < FURTHEST_DAY), Stream.of(FURTHEST_DAY))
                .toList();
        List<StoredDay> days = IntStream.range(0, ends.size())
                .parallel()
                .boxed()
                .flatMap(index ->
                        StoredDay.read(log, index == 0 ? -FURTHEST_DAY : ends.get(index - 1) + 1, ends.get(index))
                                .stream())
                .toList();
        return SummarySnapshot.EMPTY.with(days, stored.position, ledger.root(stored.position));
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
