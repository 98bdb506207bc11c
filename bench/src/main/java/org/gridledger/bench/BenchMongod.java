package org.gridledger.bench;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bson.Document;

/** A {@code mongod} on a free loopback port, whose data goes when it is closed. */
final class BenchMongod implements AutoCloseable {
    private final Path data;
    private final String host;
    private final Process process;

    BenchMongod(BenchWorkspace workspace, String name, Object... options) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        data = Files.createDirectory(workspace.fresh(name));
        host = "127.0.0.1:" + port;
        process = TimedProcess.of("mongod", "--dbpath", data, "--logpath", data.resolve("log"))
                .and("--bind_ip", "127.0.0.1", "--port", port, "--nounixsocket")
                .and(options)
                .start();
        admin(new Document("ping", 1));
    }

    String host() {
        return host;
    }

    /** Waits for the server to start. */
    void admin(Document command) {
        try (MongoClient client = MongoClients.create("mongodb://" + host + "/?directConnection=true")) {
            client.getDatabase("admin").runCommand(command);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        BenchWorkspace.delete(data);
    }
}
