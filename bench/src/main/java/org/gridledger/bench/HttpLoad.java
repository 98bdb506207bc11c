package org.gridledger.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.binding.Json;

/** A server on a ledger of {@link MarketYears}, with wrk to load it. */
final class HttpLoad implements AutoCloseable {
    private static final int CONNECTIONS = 32;
    private static final int ASSESSMENTS = 200_000;
    private static final String MEMO_BOUND = "-Dgridledger.memo.mb=128";
    private static final int CHECKED = 200;

    private final BenchWorkspace workspace;
    private final int years;
    private final BenchServer server;

    HttpLoad(BenchWorkspace workspace, Object ledger, int years) throws IOException {
        this.workspace = workspace;
        this.years = years;
        this.server = new BenchServer(Installation.CHECKOUT, ledger, MEMO_BOUND);
    }

    BenchWorkspace.Side constant() throws Exception {
        return load("constant", List.of("/health/liveness"));
    }

    /** Lookups that name the ledger's position, with no day asked about beforehand. */
    BenchWorkspace.Side lookupsAtPosition() throws Exception {
        return load(
                "position",
                checkedLookups("?position=" + get("/api/v1/incidents").get("position")));
    }

    /** Asks about every day once, so that the server holds as many of them as its memo has room for. */
    BenchWorkspace.Side warmLookups() throws Exception {
        long start = System.nanoTime();
        for (int day = 0; day < workspace.years(years).count(); day++) {
            get(lookup(day * IntervalDays.INTERVALS_A_DAY));
        }
        server.awaitIdle();
        BenchResults.figure("Asking about each day once", (System.nanoTime() - start) / 1e9, "s");
        return load("warm", checkedLookups(""));
    }

    /** Few enough that the memo holds every response. */
    BenchWorkspace.Side lookupsOfAWeek() throws Exception {
        int end = workspace.years(years).intervals();
        return load(
                "week",
                IntStream.range(end - 7 * IntervalDays.INTERVALS_A_DAY, end)
                        .mapToObj(HttpLoad::lookup)
                        .toList());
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
                        server.address(),
                        "--",
                        list)
                .run()
                .lastLine()
                .split(" ");
        BenchResults.requireSame("Counting failed requests", "0", figures[1]);
        return Double.parseDouble(figures[0]);
    }

    private JsonNode get(String path) throws Exception {
        return Json.ANSWERS.readTree(server.text(path));
    }

    @Override
    public void close() {
        server.close();
    }
}
