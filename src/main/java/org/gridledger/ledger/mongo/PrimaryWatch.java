package org.gridledger.ledger.mongo;

import com.mongodb.MongoInterruptedException;
import com.mongodb.ServerAddress;
import com.mongodb.connection.ServerDescription;
import com.mongodb.event.ClusterDescriptionChangedEvent;
import com.mongodb.event.ClusterListener;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends a request again as soon as a replica set has a new primary. The driver would go on waiting for the old one,
 * which never answers if it is frozen or cut off. A blocked socket cannot be interrupted, so on a replica set each
 * request is made on another thread, and that thread is left to time out.
 */
final class PrimaryWatch implements ClusterListener, AutoCloseable {
    private final Set<FutureTask<?>> inFlight = ConcurrentHashMap.newKeySet();
    private final ExecutorService senders = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "gridledger-mongo-request");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable ServerAddress primary;

    @Override
    public void clusterDescriptionChanged(ClusterDescriptionChangedEvent event) {
        for (ServerDescription server : event.getNewDescription().getServerDescriptions()) {
            if (server.isPrimary()
                    && server.isReplicaSetMember()
                    && !server.getAddress().equals(primary)) {
                primary = server.getAddress();
                inFlight.forEach(request -> request.cancel(false));
            }
        }
    }

    boolean isReplicaSet() {
        return primary != null;
    }

    /** The request must be safe to make twice, even at once. */
    <T> T call(Supplier<T> request) {
        while (isReplicaSet()) {
            FutureTask<T> sent = new FutureTask<>(request::get);
            inFlight.add(sent);
            try {
                senders.execute(sent);
                return sent.get();
            } catch (CancellationException newPrimary) {
                // The loop sends it again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new MongoInterruptedException("Interrupted while waiting for MongoDB", e);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            } finally {
                inFlight.remove(sent);
            }
        }
        return request.get();
    }

    @Override
    public void close() {
        senders.shutdown();
    }
}
