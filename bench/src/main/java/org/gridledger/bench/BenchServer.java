package org.gridledger.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.binding.Json;

/** {@code gridledger serve} on a free loopback port, on a ledger of {@link MarketYears}, with wrk to load it. */
final class BenchServer implements AutoCloseable {
    private static final int CONNECTIONS = 32;
    private static final int ASSESSMENTS = 200_000;
    private static final int POLL_MILLIS = 200;
    private static final int CHECKED = 200;

    private final BenchWorkspace workspace;
    private final int years;
    private final Process server;
    private final String address;
    private final HttpClient client = HttpClient.newHttpClient();

    BenchServer(BenchWorkspace workspace, Object ledger, int years) throws IOException {
        this(workspace, ledger, years, "");
    }

    BenchServer(BenchWorkspace workspace, Object ledger, int years, String javaOptions) throws IOException {
        this.workspace = workspace;
        this.years = years;
        server = TimedProcess.gridledger(ledger, "serve", "--port=0", "--rate-limit=0", "--max-query-seconds=600")
                .with(javaOptions)
                .start();
        String greeting = Objects.requireNonNull(
                server.inputReader(StandardCharsets.UTF_8).readLine(), "the server did not start");
        address = greeting.substring(greeting.indexOf("http://"));
    }

    BenchWorkspace.Side constant() throws Exception {
        return load("constant", List.of("/health/liveness"));
    }

    /** Naming the position takes a lookup past the server's read model, to the store. */
    BenchWorkspace.Side lookupsInStore() throws Exception {
        return load(
                "store", checkedLookups("?position=" + get("/api/v1/incidents").get("position")));
    }

    /** Waits for the server to work out every day's answers, which it does once a day has been asked about. */
    BenchWorkspace.Side lookupsInMemory() throws Exception {
        long start = System.nanoTime();
        for (int day = 0; day <= workspace.years(years).count(); day++) {
            get(lookup(day * IntervalDays.INTERVALS_A_DAY));
        }
        while (metric("gridledger_lookup_days_waiting") > 0) {
            Thread.sleep(POLL_MILLIS);
        }
        BenchResults.figure("Filling the read model, time", (System.nanoTime() - start) / 1e9, "s");
        BenchResults.figure("Filling the read model, memory", metric("gridledger_lookup_bytes") / 1e6, "MB");
        return load("memory", checkedLookups(""));
    }

    /** Each is asked as of another second, long after the incident, so that no reply is used twice. */
    BenchWorkspace.Side assessments() throws Exception {
        LocalDateTime later =
                IntervalDays.endOf(workspace.years(BenchWorkspace.YEARS).intervals());
        List<String> paths = IntStream.range(0, ASSESSMENTS)
                .mapToObj(n -> "/api/v1/incidents/" + MarketYears.incident(n % MarketYears.incidents(workspace, years))
                        + "/assessment?asOf=" + later.plusSeconds(n))
                .toList();
        for (String path : paths.subList(0, CHECKED)) {
            BenchResults.requireSame(
                    path, "no-scheduling-error", get(path).get("verdict").asText());
        }
        return load("assessments", paths);
    }

    /** Every interval of the ledger, shuffled, so that none is asked for again until all have been. */
    private List<String> checkedLookups(String query) throws Exception {
        List<Integer> intervals = IntStream.range(0, workspace.years(years).intervals())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(intervals, new Random(1));
        for (int interval : intervals.subList(0, CHECKED)) {
            JsonNode prices = get(lookup(interval) + query).get("prices");
            MarketYears.requirePrices(
                    lookup(interval), interval, region -> prices.get(region).decimalValue());
        }
        return intervals.stream().map(interval -> lookup(interval) + query).toList();
    }

    private static String lookup(int interval) {
        return "/api/v1/intervals/" + IntervalDays.endOf(interval) + ":00+10:00";
    }

    /** Warms the server up on some paths, and gives a way to measure their requests a second. */
    private BenchWorkspace.Side load(String name, List<String> paths) throws Exception {
        Path list = Files.write(workspace.fresh("paths-" + years + "-" + name), paths);
        int seconds = workspace.small() ? 1 : 4;
        rate(list, 4 * seconds);
        return () -> rate(list, seconds);
    }

    private double rate(Path list, int seconds) throws Exception {
        String[] figures = TimedProcess.of(
                        "wrk",
                        "-t1",
                        "-c" + CONNECTIONS,
                        "-d" + seconds,
                        "--timeout",
                        10,
                        "-s",
                        BenchWorkspace.resource("paths.lua"),
                        address,
                        "--",
                        list)
                .run()
                .lastLine()
                .split(" ");
        BenchResults.requireSame("Counting failed requests", "0", figures[1]);
        return Double.parseDouble(figures[0]);
    }

    private double metric(String name) throws Exception {
        return text("/metrics")
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }

    private JsonNode get(String path) throws Exception {
        return Json.ANSWERS.readTree(text(path));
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
