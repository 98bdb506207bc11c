package org.gridledger.bench;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.bson.Document;
import org.gridledger.bench.BenchWorkspace.NamedSide;

/** The same work on MongoDB and on SQLite, with a {@code mongod} of its own on loopback. */
final class MongoRows {
    private final BenchWorkspace workspace;
    private final MongoClient client;
    private final String server;
    private int databases;

    private MongoRows(BenchWorkspace workspace, MongoClient client, String server) {
        this.workspace = workspace;
        this.client = client;
        this.server = server;
    }

    static void measure(BenchWorkspace workspace) throws Exception {
        if (!TimedProcess.of("mongod", "--version").works()) {
            System.out.println("  mongod is not on the PATH, so MongoDB was left out.");
            return;
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path data = Files.createDirectory(workspace.fresh("mongo"));
        Process mongod = TimedProcess.of(
                        "mongod",
                        "--dbpath",
                        data,
                        "--logpath",
                        data.resolve("log"),
                        "--bind_ip",
                        "127.0.0.1",
                        "--port",
                        port,
                        "--nounixsocket")
                .start();
        String server = "mongodb://127.0.0.1:" + port + "/";
        try (MongoClient client = MongoClients.create(server)) {
            client.getDatabase("admin").runCommand(new Document("ping", 1));
            new MongoRows(workspace, client, server).compare();
        } finally {
            mongod.destroyForcibly().waitFor();
            BenchWorkspace.delete(data);
        }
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
        onNewLedgers("Commands, 1 writer", "a second", ledger -> CommandRows.rate(workspace, "gridledger", ledger, 1));
        onNewLedgers(
                "Commands, 32 writers", "a second", ledger -> CommandRows.rate(workspace, "gridledger", ledger, 32));
        String sqlite = MarketYears.ledger(workspace, 1).toString();
        String mongo = server + "year";
        MarketYears.fill(workspace, mongo, 1);
        client.getDatabase("admin").runCommand(new Document("fsync", 1));
        BenchResults.figure("Stored for a year of prices and flows, SQLite", Files.size(Path.of(sqlite)) / 1e6, "MB");
        BenchResults.figure(
                "Stored for a year of prices and flows, MongoDB",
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
        for (String ledger : List.of(sqlite, mongo)) {
            try (BenchServer served = new BenchServer(workspace, ledger, 1)) {
                String store = ledger.equals(mongo) ? ", MongoDB" : ", SQLite";
                workspace.compare(
                        workspace.runs(),
                        "a second",
                        new NamedSide("Lookups in the store" + store, served.lookupsInStore()),
                        new NamedSide("Lookups in the read model" + store, served.lookupsInMemory()));
            }
        }
    }

    private void onNewLedgers(String what, String unit, Work work) throws Exception {
        both(what, unit, () -> work.on(workspace.fresh("new.db").toString()), () -> {
            String name = "new" + ++databases;
            double figure = work.on(server + name);
            client.getDatabase(name).drop();
            return figure;
        });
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
