package org.gridledger.importing.nem.nemweb;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A stand-in for NEMWEB on loopback: folder listings, files, and faults on demand. */
public final class LocalNemweb implements AutoCloseable {
    public static final String NOTICES = "/Reports/CURRENT/Market_Notice/";
    public static final String LIVE = "/Reports/CURRENT/DispatchIS_Reports/";
    public static final String DAILY = "/Reports/ARCHIVE/DispatchIS_Reports/";

    final List<String> requests = new CopyOnWriteArrayList<>();

    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final Map<String, Deque<HttpHandler>> faults = new ConcurrentHashMap<>();
    private final Map<String, byte[]> pages = new ConcurrentHashMap<>();
    private final HttpServer server;

    public LocalNemweb() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    public static String month(String year, String month) {
        return "/Data_Archive/Wholesale_Electricity/MMSDM/" + year + "/MMSDM_" + year + "_" + month
                + "/MMSDM_Historical_Data_SQLLoader/DATA/";
    }

    public String url() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    public void offer(String path, byte[] content) {
        files.put(path, content);
    }

    /** Answers a folder with this page, in place of a listing of what is offered. */
    void offerPage(String folder, byte[] page) {
        pages.put(folder, page);
    }

    /** Offers synthetic files that are whole, and hold nothing of use. */
    void offer(String folder, String... names) throws IOException {
        for (String name : names) {
            offer(folder + name, name.endsWith(".zip") ? zip() : "END OF REPORT".getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Answers the next requests for a path with these, one each. */
    void fail(String path, HttpHandler... answers) {
        faults.put(path, new ConcurrentLinkedDeque<>(List.of(answers)));
    }

    static HttpHandler status(int status, String... header) {
        return exchange -> {
            if (header.length > 0) {
                exchange.getResponseHeaders().add(header[0], header[1]);
            }
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        };
    }

    static HttpHandler body(byte[] content) {
        return exchange -> {
            exchange.sendResponseHeaders(200, content.length);
            exchange.getResponseBody().write(content);
            exchange.close();
        };
    }

    static byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("empty.csv");
            entry.setTime(0);
            zip.putNextEntry(entry);
        }
        return bytes.toByteArray();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(path);
        HttpHandler fault = faults.getOrDefault(path, new ArrayDeque<>()).poll();
        String links = files.keySet().stream()
                .filter(file -> path.endsWith("/") && file.startsWith(path))
                .map(file -> "<br><A HREF=\"" + file.replace("#", "%23") + "\">a file</A>")
                .collect(Collectors.joining());
        byte[] content = links.isEmpty()
                ? files.get(path)
                : ("<pre><A HREF=\"/Reports\">[To Parent Directory]</A>" + links).getBytes(StandardCharsets.UTF_8);
        content = pages.getOrDefault(path, content);
        (fault != null ? fault : content == null ? status(404) : body(content)).handle(exchange);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
