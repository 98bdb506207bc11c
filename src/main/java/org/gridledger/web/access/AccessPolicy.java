package org.gridledger.web.access;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridledger.text.BadInput;

/**
 * Who may use a server.
 *
 * @param openReading whether reading needs no token
 * @param hosts the names that a {@code Host} header may give; empty for any
 * @param requestsPerSecond for each caller; 0 for no limit
 */
public record AccessPolicy(TokenIssuer issuer, boolean openReading, Set<String> hosts, int requestsPerSecond) {
    public static final Set<String> LOOPBACK_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");

    public AccessPolicy {
        BadInput.unless(requestsPerSecond >= 0, "--rate-limit cannot be negative. Give 0 for no limit.");
        hosts = hosts.stream().map(AccessPolicy::withoutPort).collect(Collectors.toUnmodifiableSet());
    }

    /** Judged by its spelling alone: what another name resolves to can change. */
    public static boolean isLoopback(String host) {
        return LOOPBACK_NAMES.contains(host.toLowerCase(Locale.ROOT))
                || host.equals("::1")
                || host.matches("127(\\.\\d{1,3}){3}");
    }

    boolean answersTo(String hostHeader) {
        return hosts.isEmpty() || hosts.contains(withoutPort(hostHeader));
    }

    private static String withoutPort(String host) {
        int colon = host.lastIndexOf(':');
        return (colon > host.lastIndexOf(']') ? host.substring(0, colon) : host).toLowerCase(Locale.ROOT);
    }
}
