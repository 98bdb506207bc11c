package org.gridledger.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridledger.events.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Lets callers who arrive during a commit share the next one, and so one wait for the disk. One of them leads, and
 * runs everybody's work in order of arrival, including that of those who arrive while it does so. Without those, busy
 * callers fall into two groups that take turns, and on MongoDB make twice as many commits.
 */
final class GroupCommit {
    /** A group stops admitting callers at this size, so that its first callers do not wait for ever. */
    private static final int MAX_GROUP_SIZE = 64;

    /** One caller's work, and the outcome of its latest run. */
    private static final class Request<T> {
        private final List<Tag> expected;
        private final Function<PendingCommit, T> work;
        private final Thread caller = Thread.currentThread();
        private Supplier<T> outcome = () -> {
            throw new IllegalStateException("the commit ended before this work was run");
        };
        private volatile boolean woken;
        private boolean done;

        private Request(List<Tag> expected, Function<PendingCommit, T> work) {
            this.expected = expected;
            this.work = work;
        }

        /** If the work fails, its events are removed and only its own caller sees the failure. */
        void run(PendingEvents pending) {
            long before = pending.size();
            try {
                T result = work.apply(pending);
                outcome = () -> result;
            } catch (RuntimeException | Error e) {
                pending.truncateTo(before);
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

        private void wake() {
            woken = true;
            LockSupport.unpark(caller);
        }

        /**
         * Waits through any interrupt, because the work may be committed anyway and the caller must learn whether it
         * was.
         */
        private void awaitWake() {
            boolean interrupted = false;
            while (!woken) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
            if (interrupted) {
                caller.interrupt();
            }
        }
    }

    private final BiConsumer<List<Tag>, Consumer<PendingEvents>> commit;
    private final List<Request<?>> waiting = new ArrayList<>();
    private @Nullable Thread leader;

    /** {@code commit} makes one commit of the work that it is given, which it may run more than once, and is told the tags that the work expects to select. */
    GroupCommit(BiConsumer<List<Tag>, Consumer<PendingEvents>> commit) {
        this.commit = commit;
    }

    <T> T join(List<Tag> expected, Function<PendingCommit, T> work) {
        Request<T> request = new Request<>(expected, work);
        if (!enqueue(request)) {
            request.awaitWake();
        }
        if (!request.done) {
            lead();
        }
        return request.outcome.get();
    }

    /** Says whether the caller leads. */
    private synchronized boolean enqueue(Request<?> request) {
        if (request.caller.equals(leader)) {
            throw new IllegalStateException("a commit cannot be made inside another");
        }
        waiting.add(request);
        if (leader != null) {
            return false;
        }
        leader = request.caller;
        return true;
    }

    private void lead() {
        List<Request<?>> group = new ArrayList<>();
        admitWaiting(group);
        try {
            commit.accept(expectedBy(group), pending -> run(group, pending));
        } catch (RuntimeException | Error e) {
            group.forEach(request -> request.fail(e));
        } finally {
            for (Request<?> request : group) {
                request.done = true;
                request.wake();
            }
            handOver();
        }
    }

    private void run(List<Request<?>> group, PendingEvents pending) {
        pending.prefetch(expectedBy(group));
        for (int next = 0; next < group.size(); next++) {
            group.get(next).run(pending);
            if (next + 1 == group.size() && group.size() < MAX_GROUP_SIZE) {
                admitWaiting(group);
                pending.prefetch(expectedBy(group.subList(next + 1, group.size())));
            }
        }
    }

    private static List<Tag> expectedBy(List<Request<?>> requests) {
        List<Tag> tags = new ArrayList<>();
        requests.forEach(request -> tags.addAll(request.expected));
        return tags;
    }

    private synchronized void admitWaiting(List<Request<?>> group) {
        group.addAll(waiting);
        waiting.clear();
    }

    private synchronized void handOver() {
        leader = null;
        if (!waiting.isEmpty()) {
            leader = waiting.get(0).caller;
            waiting.get(0).wake();
        }
    }
}
