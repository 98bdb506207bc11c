package org.gridledger.web.access;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.ParseException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.text.BadInput;
import org.gridledger.text.FailureReason;
import org.gridledger.text.Sha256;

/**
 * The revoked tokens, in a text file that is read on each check. The line {@code token HASH} revokes one token, and
 * {@code name TIME NAME} revokes every token that was issued to a name up to that time.
 */
public record RevocationList(Path path) {
    private static final Pattern LINE = Pattern.compile("token ([0-9a-f]{64})|name (\\S+)\\s+(.+)");

    /** What the file says. */
    private record Revoked(Set<String> hashes, Map<String, Instant> namesUpTo) {}

    /** Refuses a file that cannot be read whole, since a line that was skipped could let a token back in. */
    public void check() {
        read();
    }

    /** A token with no time of issue is taken to be older than any revocation of its name. */
    boolean revokes(SignedJWT token) throws ParseException {
        Revoked revoked = read();
        JWTClaimsSet claims = token.getJWTClaimsSet();
        Instant upTo =
                revoked.namesUpTo().get(String.valueOf(claims.getSubject()).strip());
        return revoked.hashes().contains(hashOf(token))
                || (upTo != null
                        && (claims.getIssueTime() == null
                                || !claims.getIssueTime().toInstant().isAfter(upTo)));
    }

    void revoke(SignedJWT token) {
        append("token " + hashOf(token));
    }

    /** Revokes the tokens that a name has been given so far. It can be given a new one afterwards. */
    public void revokeName(String name) {
        BadInput.unless(TokenVerifier.isName(name), "the name must be " + TokenVerifier.NAME_RULE + ".");
        append("name " + nowFor(name) + " " + name);
    }

    /**
     * The time to put on a name's next token or revocation. Tokens count whole seconds, so within the second of a
     * revocation this is the next second, which keeps the two in order.
     */
    Instant nowFor(String name) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        Instant upTo = read().namesUpTo().get(name.strip());
        return upTo == null || now.isAfter(upTo) ? now : upTo.plusSeconds(1);
    }

    /** The signature is left out, because one signature can be written in several ways that all verify. */
    private static String hashOf(SignedJWT token) {
        return Sha256.hex(token.getSigningInput());
    }

    private Revoked read() {
        Revoked revoked = new Revoked(new HashSet<>(), new HashMap<>());
        List<String> lines = text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isBlank() && !add(lines.get(i), revoked)) {
                throw new BadInput(path + ":" + (i + 1) + ": this is not a revocation. Correct the line or delete it.");
            }
        }
        return revoked;
    }

    private static boolean add(String line, Revoked revoked) {
        Matcher parts = LINE.matcher(line.strip());
        if (!parts.matches()) {
            return false;
        }
        if (parts.group(1) != null) {
            revoked.hashes().add(parts.group(1));
            return true;
        }
        try {
            revoked.namesUpTo()
                    .merge(parts.group(3), Instant.parse(parts.group(2)), BinaryOperator.maxBy(Instant::compareTo));
            return true;
        } catch (DateTimeParseException notATime) {
            return false;
        }
    }

    private String text() {
        try {
            return Files.readString(path).replace("\uFEFF", "");
        } catch (IOException e) {
            // A server for a provider's tokens may run with no configuration folder that it can look into.
            if (!Files.exists(path)) {
                return "";
            }
            throw new BadInput("The revoked tokens in " + path
                    + " cannot be read. Check that it is UTF-8 text, and its owner. " + FailureReason.of(e));
        }
    }

    private void append(String line) {
        String before = text();
        try {
            Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
            Files.writeString(
                    path,
                    (before.isEmpty() || before.endsWith("\n") ? "" : "\n") + line + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND,
                    StandardOpenOption.SYNC);
        } catch (IOException e) {
            throw new BadInput("Nothing was revoked, because " + path + " cannot be written. " + FailureReason.of(e));
        }
    }
}
