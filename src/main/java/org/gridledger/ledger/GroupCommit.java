package org.gridledger.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets callers who arrive during a commit share the next one, and so one wait for the disk. One of them leads, and
 * runs everybody's work in order of arrival, including that of those who arrive while it does so.
 */
final class GroupCommit {
    /** Late arrivals are taken in only up to this size, so that the first are not kept waiting for ever. */
    private static final int FULL_GROUP = 64;

    /** One caller's work, and how it last came out. */
    private static final class Turn<T> {
        private final Function<PendingCommit, T> work;
        private final Thread caller = Thread.currentThread();
        private Supplier<T> outcome = () -> {
            throw new IllegalStateException("the commit ended before this work was run");
        };
        private volatile boolean called;
        private boolean done;

        private Turn(Function<PendingCommit, T> work) {
            this.work = work;
        }

        /** A failure of the work is its caller's alone. */
        void run(PendingEvents draft) {
            long before = draft.size();
            try {
                T result = work.apply(draft);
                outcome = () -> result;
            } catch (RuntimeException | Error e) {
                draft.cutBackTo(before);
                fail(e);
            }
        }

        private void fail(Throwable failure) {
            outcome = () -> {
                if (failure instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failure;
            };
        }

        private void call() {
            called = true;
            LockSupport.unpark(caller);
        }

        /** An interrupt cannot take the work back, so the caller waits to learn what became of it. */
        private void awaitCall() {
            boolean interrupted = false;
            while (!called) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
            if (interrupted) {
                caller.interrupt();
            }
        }
    }

    private final Consumer<Consumer<PendingEvents>> commit;
    private final List<Turn<?>> waiting = new ArrayList<>();
    private @Nullable Thread leader;

    /** {@code commit} makes one commit of the work that it is given, which it may run more than once. */
    GroupCommit(Consumer<Consumer<PendingEvents>> commit) {
        this.commit = commit;
    }

    <T> T join(Function<PendingCommit, T> work) {
        Turn<T> turn = new Turn<>(work);
        if (!enqueue(turn)) {
            turn.awaitCall();
        }
        if (!turn.done) {
            lead();
        }
        return turn.outcome.get();
    }

    /** Says whether the caller leads. */
    private synchronized boolean enqueue(Turn<?> turn) {
        if (turn.caller.equals(leader)) {
            throw new IllegalStateException("a commit cannot be made inside another");
        }
        waiting.add(turn);
        if (leader != null) {
            return false;
        }
        leader = turn.caller;
        return true;
    }

    private void lead() {
        List<Turn<?>> group = new ArrayList<>();
        admitWaiting(group);
        try {
            commit.accept(draft -> run(group, draft));
        } catch (RuntimeException | Error e) {
            group.forEach(turn -> turn.fail(e));
        } finally {
            for (Turn<?> turn : group) {
                turn.done = true;
                turn.call();
            }
            handOver();
        }
    }

    private void run(List<Turn<?>> group, PendingEvents draft) {
        for (int next = 0; next < group.size(); next++) {
            group.get(next).run(draft);
            if (next + 1 == group.size() && group.size() < FULL_GROUP) {
                admitWaiting(group);
            }
        }
    }

    private synchronized void admitWaiting(List<Turn<?>> group) {
        group.addAll(waiting);
        waiting.clear();
    }

    private synchronized void handOver() {
        leader = null;
        if (!waiting.isEmpty()) {
            leader = waiting.get(0).caller;
            waiting.get(0).call();
        }
    }
}
