package org.gridledger.ledger.sqlite;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Syncs a file now and then while it is being written, so that little is left to wait for at the end. */
final class BackgroundFsync implements AutoCloseable {
    private static final long EVERY_MILLIS = 300;

    private final FileChannel channel;
    private final CountDownLatch stop = new CountDownLatch(1);
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();

    BackgroundFsync(Path file) throws IOException {
        channel = FileChannel.open(file, StandardOpenOption.WRITE);
        Thread thread = new Thread(this::syncUntilStopped, "gridledger-background-fsync");
        thread.setDaemon(true);
        thread.start();
    }

    private void syncUntilStopped() {
        try {
            while (!stop.await(EVERY_MILLIS, TimeUnit.MILLISECONDS)) {
                channel.force(false);
            }
            stopped.complete(true);
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            stopped.completeExceptionally(e);
        }
    }

    /** Makes the file durable. The system reports a failed write only once, so an earlier sync's failure is thrown. */
    void finish() throws IOException {
        stop.countDown();
        try {
            stopped.join();
        } catch (CompletionException e) {
            throw new IOException(e.getCause());
        }
        channel.force(true);
    }

    @Override
    public void close() throws IOException {
        stop.countDown();
        channel.close();
    }
}
