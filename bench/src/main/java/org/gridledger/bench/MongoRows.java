package org.gridledger.bench;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bson.Document;
import org.gridledger.bench.BenchWorkspace.NamedSide;

/** MongoDB beside SQLite and beside its own driver, on one {@code mongod} and then a replica set, all on loopback. */
final class MongoRows {
    private static final int DRIVER_SECONDS = 4;

    private final BenchWorkspace workspace;
    private final MongoClient client;
    /** With %s for a database's name. */
    private final String uri;

    private int databases;

    private MongoRows(BenchWorkspace workspace, MongoClient client, String uri) {
        this.workspace = workspace;
        this.client = client;
        this.uri = uri;
    }

    static void measure(BenchWorkspace workspace) throws Exception {
        if (!TimedProcess.of("mongod", "--version").works()) {
            System.out.println("  mongod is not on the PATH, so MongoDB was left out.");
            return;
        }
        try (BenchMongod mongod = new BenchMongod(workspace, "mongo");
                MongoClient client = MongoClients.create("mongodb://" + mongod.host())) {
            new MongoRows(workspace, client, "mongodb://" + mongod.host() + "/%s").compare();
        }
        try (BenchMongod first = member(workspace, 1);
                BenchMongod second = member(workspace, 2);
                BenchMongod third = member(workspace, 3)) {
            List<String> hosts = List.of(first.host(), second.host(), third.host());
            first.admin(new Document(
                    "replSetInitiate",
                    new Document("_id", "bench")
                            .append(
                                    "members",
                                    IntStream.range(0, hosts.size())
                                            .mapToObj(id -> new Document("_id", id).append("host", hosts.get(id)))
                                            .toList())));
            String uri = "mongodb://" + String.join(",", hosts) + "/%s?replicaSet=bench";
            try (MongoClient client = MongoClients.create(uri.formatted("admin"))) {
                // This waits for the election.
                client.getDatabase("admin").runCommand(new Document("ping", 1));
                new MongoRows(workspace, client, uri).compareOnReplicaSet();
            }
        }
    }

    private static BenchMongod member(BenchWorkspace workspace, int number) throws IOException {
        return new BenchMongod(
                workspace, "member-" + number, "--replSet=bench", "--oplogSize=1000", "--wiredTigerCacheSizeGB=1");
    }

    /** Work on a ledger. */
    private interface Work {
        double on(String ledger) throws Exception;
    }

    private void compare() throws Exception {
        onNewLedgers(
                "Import a month of constraint results",
                "s",
                ledger -> ImportRows.imported(workspace, ledger, SyntheticTable.CONSTRAINTS, workspace.months(1))
                        .seconds());
        onNewLedgers(
                "Import a year of prices",
                "s",
                ledger -> ImportRows.imported(workspace, ledger, SyntheticTable.PRICES, workspace.year(0))
                        .seconds());
        double[] commands = workspace.compare(
                workspace.runs(),
                "a second",
                new NamedSide("The driver alone, journaled inserts, 1 writer", driver("inserts", 1)),
                new NamedSide("Commands, 1 writer, MongoDB", commands("gridledger", 1)),
                new NamedSide("Commands, 32 writers, MongoDB", commands("gridledger", 32)),
                new NamedSide("The driver alone, the same inserts, 32 writers", driver("inserts", 32)));
        BenchResults.figure("=> commands with 1 writer, against the lone inserter", commands[1] / commands[0], "x");
        BenchResults.atLeast("commands with 32 writers, against the lone inserter", commands[2] / commands[0], 1, 3);

        String sqlite = MarketYears.ledger(workspace, 1).toString();
        String mongo = uri.formatted("year");
        MarketYears.fill(workspace, mongo, 1);
        client.getDatabase("admin").runCommand(new Document("fsync", 1));
        BenchResults.figure(
                "Stored for a year of prices, flows and notices, SQLite", Files.size(Path.of(sqlite)) / 1e6, "MB");
        BenchResults.figure(
                "Stored for a year of prices, flows and notices, MongoDB",
                client.getDatabase("year")
                                .runCommand(new Document("dbStats", 1))
                                .get("totalSize", Number.class)
                                .doubleValue()
                        / 1e6,
                "MB");
        both(
                "Verify one year",
                "s",
                () -> YearRows.verified(sqlite, new HashSet<>()),
                () -> YearRows.verified(mongo, new HashSet<>()));
        try (HttpLoad served = new HttpLoad(workspace, sqlite, 1)) {
            workspace.compare(
                    workspace.runs(),
                    "a second",
                    new NamedSide("Lookups at a position, SQLite", served.lookupsAtPosition()),
                    new NamedSide("Warm lookups, SQLite", served.warmLookups()));
        }
        try (HttpLoad served = new HttpLoad(workspace, mongo, 1)) {
            double[] lookups = workspace.compare(
                    workspace.runs(),
                    "a second",
                    new NamedSide("The driver alone, finds by key, 1 reader", driver("finds", 1)),
                    new NamedSide("Lookups at a position, MongoDB", served.lookupsAtPosition()),
                    new NamedSide("Warm lookups, MongoDB", served.warmLookups()),
                    new NamedSide("The driver alone, the same finds, 32 readers", driver("finds", 32)));
            BenchResults.atLeast(
                    "lookups at a position, against the lone reader's finds", lookups[1] / lookups[0], 0.4, 0.8);
        }
    }

    private void compareOnReplicaSet() throws Exception {
        workspace.compare(
                workspace.runs(),
                "a second",
                new NamedSide("Replica set: the driver alone, inserts, 1 writer", driver("inserts", 1)),
                new NamedSide("Replica set: commands, 1 writer", commands("gridledger", 1)),
                new NamedSide("Replica set: commands, 32 writers on one server", commands("gridledger", 32)),
                new NamedSide(
                        "Replica set: commands, 16 writers on each of two servers", commands("two-gridledgers", 32)));
    }

    private BenchWorkspace.Side commands(String engine, int writers) {
        return onNewDatabase(ledger -> CommandRows.rate(workspace, engine, ledger, writers));
    }

    private BenchWorkspace.Side driver(String requests, int threads) {
        return onNewDatabase(database -> Double.parseDouble(
                TimedProcess.java(DriverLoad.class, requests, database, threads, workspace.small() ? 1 : DRIVER_SECONDS)
                        .run()
                        .lastLine()));
    }

    private BenchWorkspace.Side onNewDatabase(Work work) {
        return () -> {
            String name = "new" + ++databases;
            double figure = work.on(uri.formatted(name));
            client.getDatabase(name).drop();
            return figure;
        };
    }

    private void onNewLedgers(String what, String unit, Work work) throws Exception {
        both(what, unit, () -> work.on(workspace.fresh("new.db").toString()), onNewDatabase(work));
    }

    private void both(String what, String unit, BenchWorkspace.Side sqlite, BenchWorkspace.Side mongo)
            throws Exception {
        workspace.compare(
                workspace.runs(),
                unit,
                new NamedSide(what + ", SQLite", sqlite),
                new NamedSide(what + ", MongoDB", mongo));
    }
}
