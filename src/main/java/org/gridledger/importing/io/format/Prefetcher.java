package org.gridledger.importing.io.format;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the next few parts of something on another thread while the caller works on this one. */
public final class Prefetcher<T> implements AutoCloseable {
    private static final int PARTS_AHEAD = 8;
    private static final long STOP_WAIT_MILLIS = 1000;

    private final Supplier<Optional<T>> maker;
    private final BlockingQueue<Optional<T>> parts = new ArrayBlockingQueue<>(PARTS_AHEAD);
    private final Thread thread = new Thread(this::makeAll, "gridledger-import-ahead");
    private volatile boolean stopped;
    private volatile @Nullable Throwable failure;
    private boolean ended;

    private Prefetcher(Supplier<Optional<T>> maker) {
        this.maker = maker;
    }

    /** Starts calling the maker, until it gives nothing or throws. */
    public static <T> Prefetcher<T> start(Supplier<Optional<T>> maker) {
        Prefetcher<T> ahead = new Prefetcher<>(maker);
        ahead.thread.setDaemon(true);
        ahead.thread.start();
        return ahead;
    }

    /** The next part, or nothing at the end. What the maker threw is thrown here, in its turn. */
    public Optional<T> next() {
        try {
            Optional<T> part = ended ? Optional.empty() : parts.take();
            ended = part.isEmpty();
            if (ended && failure instanceof RuntimeException e) {
                throw e;
            }
            if (ended && failure instanceof Error e) {
                throw e;
            }
            return part;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("The import was interrupted."));
        }
    }

    /** Whether {@link #next} would give a part without waiting. */
    public boolean hasReady() {
        return !parts.isEmpty();
    }

    private void makeAll() {
        try {
            Optional<T> part;
            do {
                part = make();
                parts.put(part);
            } while (part.isPresent() && !stopped);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Optional<T> make() {
        try {
            return maker.get();
        } catch (RuntimeException | Error e) {
            failure = e;
            return Optional.empty();
        }
    }

    /** The thread is not interrupted, as that would close a file that may have more to give. */
    @Override
    public void close() {
        stopped = true;
        parts.clear();
        try {
            thread.join(STOP_WAIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
