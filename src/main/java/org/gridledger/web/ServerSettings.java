package org.gridledger.web;

import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.AccessPolicy;
import org.gridledger.web.api.RequestLimits;
import org.jspecify.annotations.Nullable;

/**
 * How a server is set up.
 *
 * @param port 0 for any free one
 */
public record ServerSettings(
        String address,
        int port,
        @Nullable TlsKeyStore tls,
        AccessPolicy policy,
        RequestLimits limits,
        CheckpointSigner signer) {
    public static final String LOOPBACK = "127.0.0.1";

    public ServerSettings {
        BadInput.unless(port >= 0 && port <= 65_535, "--port: give a number from 1 to 65535, or 0 for any free port.");
    }

    /** An address as a URL or a Host header spells it. */
    public static String hostOf(String address) {
        return address.contains(":") && !address.startsWith("[") ? "[" + address + "]" : address;
    }
}
