package org.gridledger.bench;

import static com.mongodb.client.model.Filters.eq;

import com.mongodb.ConnectionString;
import com.mongodb.ReadConcern;
import com.mongodb.WriteConcern;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.bson.Document;

/**
 * Prints what MongoDB's driver alone does in a second, with the ledger's write and read concerns. Arguments:
 * {@code inserts} or {@code finds}, a database's URI, threads, and the seconds to measure after twice as many to warm up.
 */
public final class DriverLoad {
    /** About the size of a command's event. */
    private static final int DOCUMENT_BYTES = 400;

    private static final int DOCUMENTS_TO_FIND = 20_000;

    private DriverLoad() {}

    /** As the ledger chooses: a standalone server does not wait for its journal on a majority write. */
    private static WriteConcern durable(MongoClient client) {
        Document hello = client.getDatabase("admin").runCommand(new Document("hello", 1));
        return hello.containsKey("setName") ? WriteConcern.MAJORITY : WriteConcern.W1;
    }

    public static void main(String[] args) throws Exception {
        int threads = Integer.parseInt(args[2]);
        int seconds = Integer.parseInt(args[3]);
        try (MongoClient client = MongoClients.create(args[1])) {
            MongoCollection<Document> plain = client.getDatabase(
                            Objects.requireNonNull(new ConnectionString(args[1]).getDatabase()))
                    .getCollection("plain")
                    .withWriteConcern(durable(client).withJournal(true))
                    .withReadConcern(ReadConcern.MAJORITY);
            LongConsumer request = key -> plain.insertOne(document(key));
            if (args[0].equals("finds")) {
                plain.insertMany(LongStream.range(0, DOCUMENTS_TO_FIND)
                        .mapToObj(DriverLoad::document)
                        .toList());
                request = key -> Objects.requireNonNull(
                        plain.find(eq("_id", key * 7919 % DOCUMENTS_TO_FIND)).first());
            }
            AtomicLong made = new AtomicLong();
            load(request, made, threads, 2 * seconds);
            long before = made.get();
            long start = System.nanoTime();
            load(request, made, threads, seconds);
            System.out.println(1e9 * (double) (made.get() - before) / (double) (System.nanoTime() - start));
        }
    }

    private static Document document(long key) {
        return new Document("_id", key).append("json", new byte[DOCUMENT_BYTES]);
    }

    private static void load(LongConsumer request, AtomicLong made, int threads, int seconds) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        Callable<Boolean> caller = () -> {
            while (System.nanoTime() - end < 0) {
                request.accept(made.getAndIncrement());
            }
            return true;
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(threads, caller))) {
                done.get();
            }
        } finally {
            pool.shutdown();
        }
    }
}
