package org.gridledger.faults;

import com.mongodb.ServerAddress;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/**
 * The loopback address by which a replica set knows one member. It can drop, without a word, what passes between an
 * isolated member and the others. Clients always get through.
 */
final class MemberProxy implements AutoCloseable {
    private final ServerSocket listener;
    private final ServerAddress member;
    private final Supplier<MemberProxy> isolated;

    /** @param isolated the proxy of the member that is cut off now, or null */
    MemberProxy(String member, Supplier<MemberProxy> isolated) {
        this.member = new ServerAddress(member);
        this.isolated = isolated;
        try {
            listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        inBackground(this::accept);
    }

    String host() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                Socket caller = listener.accept();
                inBackground(() -> new Link().relay(caller));
            } catch (IOException closed) {
                // The test is over.
            }
        }
    }

    private final class Link {
        private volatile boolean fromMember;
        private volatile boolean cut;

        void relay(Socket caller) {
            try (caller;
                    Socket upstream = new Socket(member.getHost(), member.getPort())) {
                inBackground(() -> copy(upstream, caller, false));
                copy(caller, upstream, true);
            } catch (IOException memberIsDown) {
                // Closing the caller's socket tells it so.
            }
        }

        private void copy(Socket from, Socket to, boolean requests) {
            try (to) {
                to.setTcpNoDelay(true);
                InputStream in = from.getInputStream();
                byte[] buffer = new byte[1 << 16];
                for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
                    MemberProxy cutOff = isolated.get();
                    String text = requests ? new String(buffer, 0, length, StandardCharsets.ISO_8859_1) : "";
                    // A member says what it is when it connects, and names itself in each heartbeat.
                    fromMember |= text.contains("internalClient");
                    cut |= cutOff != null
                            && fromMember
                            && (cutOff == MemberProxy.this
                                    || (text.contains("replSetHeartbeat") && text.contains(cutOff.host())));
                    if (!cut) {
                        to.getOutputStream().write(buffer, 0, length);
                    } else if (cutOff == null) {
                        return;
                    }
                }
            } catch (IOException hungUp) {
                // Closing the other socket passes that on.
            }
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        try {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
