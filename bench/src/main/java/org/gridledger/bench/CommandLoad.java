package org.gridledger.bench;

import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.ReviewEvent;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;

/**
 * Has writers flag and then confirm one interval after another, and prints the commands a second. Arguments: engine,
 * location, writers, and the seconds to measure after twice as many to warm up.
 */
public final class CommandLoad {
    /** An engine under test. */
    interface Target extends AutoCloseable {
        /** Returns once the command's event is durable. */
        void send(String command, LocalDateTime at, LocalDateTime interval);

        /** How many confirmations, and how many events in all, are stored. */
        List<Long> stored() throws Exception;

        @Override
        void close() throws SQLException;
    }

    private CommandLoad() {}

    public static void main(String[] args) throws Exception {
        int writers = Integer.parseInt(args[2]);
        int seconds = Integer.parseInt(args[3]);
        AtomicInteger intervals = new AtomicInteger();
        try (Target target = switch (args[0]) {
            case "axon" -> new StockAxon(args[1]);
            case "two-gridledgers" -> sharedBetween(gridledger(args[1]), gridledger(args[1]));
            default -> gridledger(args[1]);
        }) {
            load(target, intervals, writers, 2 * seconds);
            int before = intervals.get();
            long start = System.nanoTime();
            load(target, intervals, writers, seconds);
            double rate = 2e9 * (intervals.get() - before) / (System.nanoTime() - start);
            BenchResults.requireSame(args[0], List.of((long) intervals.get(), 2L * intervals.get()), target.stored());
            System.out.println(rate);
        }
    }

    private static void load(Target target, AtomicInteger intervals, int writers, int seconds) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        Callable<Boolean> writer = () -> {
            while (System.nanoTime() - end < 0) {
                LocalDateTime interval = IntervalDays.endOf(intervals.getAndIncrement());
                target.send("trigger-mii-review", interval.minusMinutes(5), interval);
                target.send("confirm-price", interval.plusMinutes(5), interval);
            }
            return true;
        };
        ExecutorService threads = Executors.newFixedThreadPool(writers);
        try {
            for (Future<Boolean> done : threads.invokeAll(Collections.nCopies(writers, writer))) {
                done.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    /** Each engine has its own connections and memory, as a server does. Half of the writers use each. */
    private static Target sharedBetween(Target first, Target second) {
        AtomicInteger writers = new AtomicInteger();
        ThreadLocal<Target> own = ThreadLocal.withInitial(() -> writers.getAndIncrement() % 2 == 0 ? first : second);
        return new Target() {
            @Override
            public void send(String command, LocalDateTime at, LocalDateTime interval) {
                own.get().send(command, at, interval);
            }

            @Override
            public List<Long> stored() throws Exception {
                return first.stored();
            }

            @Override
            public void close() throws SQLException {
                try (second) {
                    first.close();
                }
            }
        };
    }

    /** Commands arrive as text, as they do from a log or a request. */
    private static Target gridledger(String location) {
        StoredLedger ledger = Ledgers.open(location, OpenMode.WRITE);
        LedgerEngine engine = new LedgerEngine(ledger);
        return new Target() {
            @Override
            public void send(String command, LocalDateTime at, LocalDateTime interval) {
                Map<String, Object> fields =
                        Map.of("command", command, "at", at + ":00+10:00", "interval", interval + ":00+10:00");
                engine.submit(CommandSubmission.of(List.of(new RawCommand(fields, null))));
            }

            @Override
            public List<Long> stored() {
                AtomicLong confirmed = new AtomicLong();
                ledger.store()
                        .scan(
                                1,
                                ledger.size(),
                                row -> confirmed.addAndGet(
                                        EventCodec.CURRENT.decode(row.bytes()).event()
                                                        instanceof ReviewEvent.PriceConfirmed
                                                ? 1
                                                : 0));
                return List.of(confirmed.get(), ledger.size());
            }

            @Override
            public void close() {
                engine.close();
            }
        };
    }
}
