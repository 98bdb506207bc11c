package org.gridledger.cli;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.document.Document;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.access.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Signs a token for the server. */
@Command(
        name = "token",
        description = "Make a token for the server's API and pages. The secret that signs it is made on first use.",
        footer = {
            "%nExamples:",
            "  gridledger token --name control-room --role author",
            "  gridledger token --name settlements --valid-for 90d"
        })
final class TokenVerb implements Verb {
    private static final Pattern LIFETIME = Pattern.compile("([1-9]\\d{0,8})([smhd])");
    private static final Map<String, Long> SECONDS = Map.of("s", 1L, "m", 60L, "h", 3600L, "d", 86_400L);
    private static final Duration LONGEST = Duration.ofDays(366);

    /** The verb's JSON. */
    record Issued(String token, String name, Role role, OffsetDateTime expires) {}

    @Option(
            names = {"--name", "--subject"},
            required = true,
            paramLabel = "NAME",
            description = "Who holds it. The ledger records this as submittedBy.")
    private String name = "";

    @Option(names = "--role", paramLabel = "ROLE", description = "reader (the default), or author, who may also write.")
    private Role role = Role.READER;

    @Option(
            names = "--valid-for",
            paramLabel = "TIME",
            description = "Such as 30m, 12h (the default) or 90d; at most 366d.")
    private String validFor = "12h";

    @Mixin
    private SecretOption secret = new SecretOption();

    @Override
    public int run(VerbContext context) throws IOException {
        long expiry = Instant.now().plus(lifetime()).getEpochSecond();
        Issued issued = new Issued(
                secret.issuer(context).issue(name, role, Instant.ofEpochSecond(expiry)),
                name,
                role,
                MarketTime.NEM.ofEpochSecond(expiry));
        if (context.format() == VerbContext.Format.TEXT) {
            context.print(issued.token() + "\n");
        } else {
            context.print(
                    issued,
                    () -> Document.titled("")
                            .detail("Token", issued.token())
                            .detail("Name", name)
                            .detail("Role", role)
                            .detail("Expires", issued.expires())
                            .build());
        }
        return DONE;
    }

    private Duration lifetime() {
        Matcher parts = LIFETIME.matcher(validFor);
        BadInput.unless(
                parts.matches(),
                "--valid-for: " + Text.quoted(validFor) + " is not a length of time. Write it like 30m, 12h or 90d.");
        Duration lifetime = Duration.ofSeconds(
                Long.parseLong(parts.group(1)) * Objects.requireNonNull(SECONDS.get(parts.group(2))));
        BadInput.unless(
                lifetime.compareTo(LONGEST) <= 0, "--valid-for: a token lasts at most " + LONGEST.toDays() + "d.");
        return lifetime;
    }
}
