package org.gridledger.testing;

import com.mongodb.ConnectionString;
import com.mongodb.MongoNamespace;
import com.mongodb.ServerAddress;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.bson.BsonArray;
import org.bson.BsonBinaryReader;
import org.bson.BsonDocument;
import org.bson.RawBsonDocument;
import org.bson.codecs.BsonDocumentCodec;
import org.bson.codecs.DecoderContext;

/** Stands on loopback in front of a test's MongoDB server, notes the commands that pass, and can cut one off. */
public final class MongoProxy implements AutoCloseable {
    private static final int OP_MSG = 2013;
    private static final int OPCODE_AT = 12;
    private static final int COMMAND_AT = 21;
    private static final String NAMESPACES = "nsInfo";

    public enum Cut {
        /** The server never gets the insert. */
        REQUEST,
        /** The server makes the insert, and its answer is lost. */
        REPLY,
        /** The server gets the insert only after the client has looked for it and found nothing. */
        LATE
    }

    private record Plan(String collection, Cut cut, boolean staysDown) {}

    private final String uri;
    private final ServerAddress server;
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<BsonDocument> commands = new CopyOnWriteArrayList<>();
    private final AtomicReference<Plan> plan = new AtomicReference<>();
    private final AtomicReference<byte[]> delayed = new AtomicReference<>();
    private volatile boolean down;
    private volatile int bulkWriteRefusal;

    public MongoProxy(String uri) throws IOException {
        this.uri = uri;
        this.server = new ServerAddress(new ConnectionString(uri).getHosts().get(0));
        inBackground(this::accept);
    }

    /** The same ledger through the proxy. The driver's own retries are off, so that the store has to cope. */
    public String uri(String options) {
        return uri.replaceFirst("(://(?:[^/]*@)?)[^/]*", "$1" + "127.0.0.1:" + door.getLocalPort())
                + (uri.contains("?") ? "&" : "?")
                + "directConnection=true&retryWrites=false&" + options;
    }

    public List<BsonDocument> commands() {
        return commands;
    }

    public void cutNextInsertInto(String collection, Cut cut, boolean staysDown) {
        plan.set(new Plan(collection, cut, staysDown));
    }

    /** Answers every {@code bulkWrite} with an error of this code, and does not pass it on. */
    public void refuseBulkWrite(int code) {
        bulkWriteRefusal = code;
    }

    /** The collections that a command inserts into, in order. */
    public static List<String> insertedInto(BsonDocument command) {
        if (command.containsKey("insert")) {
            return List.of(command.getString("insert").getValue());
        }
        return command.getArray(NAMESPACES, new BsonArray()).stream()
                .map(info ->
                        new MongoNamespace(info.asDocument().getString("ns").getValue()).getCollectionName())
                .toList();
    }

    public boolean hasCut() {
        return plan.get() == null;
    }

    private void accept() {
        try {
            while (true) {
                Socket client = door.accept();
                inBackground(() -> relay(client));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void relay(Socket client) {
        try (client;
                Socket upstream = new Socket(server.getHost(), server.getPort())) {
            client.setTcpNoDelay(true);
            upstream.setTcpNoDelay(true);
            while (pass(message(client.getInputStream()), client, upstream)) {}
        } catch (IOException hungUp) {
            // Both sockets are closed, which is all that the other side should learn.
        }
    }

    private boolean pass(byte[] request, Socket client, Socket upstream) throws IOException {
        if (down) {
            return false;
        }
        BsonDocument command = commandIn(request);
        commands.add(command);
        if (bulkWriteRefusal != 0 && command.containsKey("bulkWrite")) {
            client.getOutputStream().write(refusalOf(request));
            return true;
        }
        Plan planned = plan.get();
        if (planned != null && insertedInto(command).contains(planned.collection())) {
            plan.set(null);
            down = planned.staysDown();
            switch (planned.cut()) {
                case REQUEST -> {}
                case REPLY -> exchange(request, upstream);
                case LATE -> delayed.set(request);
            }
            return false;
        }
        byte[] reply = exchange(request, upstream);
        byte[] late = command.containsKey("find") ? delayed.getAndSet(null) : null;
        if (late != null) {
            exchange(late, upstream);
        }
        client.getOutputStream().write(reply);
        return true;
    }

    private byte[] refusalOf(byte[] request) {
        ByteBuffer error = RawBsonDocument.parse("{ok: 0, errmsg: 'synthetic', code: " + bulkWriteRefusal + "}")
                .getByteBuffer()
                .asNIO();
        byte[] reply = new byte[COMMAND_AT + error.remaining()];
        wire(reply)
                .putInt(reply.length)
                .putInt(0)
                .putInt(wire(request).getInt(Integer.BYTES))
                .putInt(OP_MSG)
                .position(COMMAND_AT)
                .put(error);
        return reply;
    }

    private static byte[] exchange(byte[] request, Socket upstream) throws IOException {
        upstream.getOutputStream().write(request);
        return message(upstream.getInputStream());
    }

    private static byte[] message(InputStream in) throws IOException {
        byte[] length = in.readNBytes(Integer.BYTES);
        if (length.length < Integer.BYTES) {
            throw new EOFException();
        }
        byte[] message = Arrays.copyOf(length, wire(length).getInt());
        if (in.readNBytes(message, length.length, message.length - length.length) < message.length - length.length) {
            throw new EOFException();
        }
        return message;
    }

    private static BsonDocument commandIn(byte[] message) {
        if (wire(message).getInt(OPCODE_AT) != OP_MSG) {
            return new BsonDocument();
        }
        BsonDocument command = documentAt(message, COMMAND_AT);
        // The sections after the command each hold a kind, a length, a name and some documents.
        int section = COMMAND_AT + wire(message).getInt(COMMAND_AT);
        while (section < message.length - Integer.BYTES) {
            int end = section + 1 + wire(message).getInt(section + 1);
            if (new String(message, section + 5, NAMESPACES.length(), StandardCharsets.US_ASCII).equals(NAMESPACES)) {
                BsonArray namespaces = new BsonArray();
                for (int at = section + 6 + NAMESPACES.length();
                        at < end;
                        at += wire(message).getInt(at)) {
                    namespaces.add(documentAt(message, at));
                }
                command.append(NAMESPACES, namespaces);
            }
            section = end;
        }
        return command;
    }

    private static BsonDocument documentAt(byte[] message, int at) {
        try (BsonBinaryReader reader =
                new BsonBinaryReader(wire(message).position(at).slice())) {
            return new BsonDocumentCodec()
                    .decode(reader, DecoderContext.builder().build());
        }
    }

    private static ByteBuffer wire(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        down = true;
        door.close();
    }
}
