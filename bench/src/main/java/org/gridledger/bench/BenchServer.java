package org.gridledger.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** {@code gridledger serve} on a free loopback port. */
final class BenchServer implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(3);

    private final Process server;
    private final String address;
    private final HttpClient client = HttpClient.newHttpClient();

    BenchServer(Installation version, Object ledger, String javaOptions) throws IOException {
        server = version.on(ledger, "serve", "--port=0", "--rate-limit=0", "--max-query-seconds=600")
                .with(javaOptions)
                .start();
        String greeting = server.inputReader(StandardCharsets.UTF_8).readLine();
        if (greeting == null) {
            throw new IOException("the server did not start");
        }
        address = greeting.substring(greeting.indexOf("http://"));
    }

    String address() {
        return address;
    }

    /** Waits for any work in the background to end, which is when the server uses under a tenth of a core. */
    void awaitIdle() throws InterruptedException {
        for (long polls = LONGEST_WAIT.dividedBy(POLL); polls > 0; polls--) {
            Duration before = cpuTime();
            Thread.sleep(POLL.toMillis());
            if (cpuTime().minus(before).compareTo(POLL.dividedBy(10)) < 0) {
                return;
            }
        }
        System.out.println("  The server was still busy after " + LONGEST_WAIT.toMinutes() + " minutes.");
    }

    private Duration cpuTime() {
        return server.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    String text(String path) throws Exception {
        HttpResponse<String> response = client.send(
                HttpRequest.newBuilder(URI.create(address + path)).build(), HttpResponse.BodyHandlers.ofString());
        BenchResults.requireSame(path, 200, response.statusCode());
        return response.body();
    }

    @Override
    public void close() {
        server.destroy();
        server.onExit().join();
    }
}
