package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.web.access.AccessPolicy;
import org.gridledger.web.access.Role;
import org.gridledger.web.access.TokenIssuer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A form's body may arrive after its headers, and end while another thread is still checking the sender's token. */
class LateFormTest {
    private static final int FORMS = 200;

    private final AtomicBoolean checking = new AtomicBoolean();
    private final AtomicBoolean bodySent = new AtomicBoolean();

    /** Which of the server's threads then goes first cannot be fixed from outside, so the form is sent many times. */
    @Test
    void aFormThatEndsWhileItsTokenIsCheckedIsRead(@TempDir Path folder) throws IOException {
        try (Served served = new Served(Served.demoEngine(Cli.in(folder).ledger()), folder, this::withSlowKeys)) {
            List<String> statuses = new ArrayList<>();
            for (int form = 0; form < FORMS; form++) {
                // A token that was checked lately is not checked again.
                statuses.add(signIn(served, served.token("reader " + form, Role.READER)));
            }

            assertThat(statuses).containsOnly("HTTP/1.1 303 See Other");
        }
    }

    private String signIn(Served served, String token) throws IOException {
        checking.set(false);
        bodySent.set(false);
        String form = "token=" + token;
        try (Wire wire = new Wire(served.uri(""))) {
            wire.head(
                    "POST /sign-in",
                    "Host: localhost",
                    "Authorization: Bearer " + token,
                    "Content-Type: application/x-www-form-urlencoded",
                    "Content-Length: " + form.length());
            waitFor(checking);
            wire.send(form);
            bodySent.set(true);
            return wire.line();
        }
    }

    private static void waitFor(AtomicBoolean step) {
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .atMost(Duration.ofMinutes(1))
                .untilTrue(step);
    }

    private ServerSettings withSlowKeys(ServerSettings settings) {
        TokenIssuer real = settings.policy().issuer();
        JWSKeySelector<SecurityContext> afterTheBody = (header, context) -> {
            checking.set(true);
            waitFor(bodySent);
            return real.keys().selectJWSKeys(header, context);
        };
        TokenIssuer slow = (TokenIssuer) Proxy.newProxyInstance(
                TokenIssuer.class.getClassLoader(),
                new Class<?>[] {TokenIssuer.class},
                (proxy, method, arguments) ->
                        method.getName().equals("keys") ? afterTheBody : method.invoke(real, arguments));
        return Served.with(settings, new AccessPolicy(slow, true, AccessPolicy.LOOPBACK_NAMES, 0));
    }
}
