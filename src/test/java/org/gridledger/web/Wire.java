package org.gridledger.web;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** A bare connection to a test's server, for what an HTTP client will not do: send a bad URL, pause, or stop reading. */
final class Wire implements AutoCloseable {
    private final Socket socket = new Socket();
    private final BufferedReader in;

    Wire(URI server) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(server.getHost(), server.getPort()));
        in = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
    }

    static String get(URI server, String target, String host) throws IOException {
        try (Wire wire = new Wire(server)) {
            return wire.head("GET " + target, "Host: " + host, "Connection: close")
                    .rest();
        }
    }

    Wire head(String request, String... headers) throws IOException {
        return send(request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n");
    }

    Wire send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    boolean hasReply() throws IOException {
        return in.ready();
    }

    String line() throws IOException {
        return in.readLine();
    }

    String rest() {
        return in.lines().collect(Collectors.joining("\n"));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
