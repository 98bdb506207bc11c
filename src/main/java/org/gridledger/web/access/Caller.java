package org.gridledger.web.access;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.security.authentication.Authentication;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param name the token's subject; null if there was no token
 * @param expiry when the token stops being good
 */
public record Caller(
        @Nullable String name, Set<Role> roles, @Nullable Instant expiry) implements Authentication {
    static final String ATTRIBUTE = Caller.class.getName();
    static final Caller ANONYMOUS = new Caller(null, Set.of(), null);

    /** The caller that the server found for a request. */
    public static Caller of(HttpRequest<?> request) {
        return request.getAttribute(ATTRIBUTE, Caller.class).orElse(ANONYMOUS);
    }

    @Override
    public String getName() {
        return Objects.requireNonNullElse(name, "");
    }

    @Override
    public Collection<String> getRoles() {
        return roles.stream().map(Text::of).toList();
    }

    @Override
    public Map<String, Object> getAttributes() {
        return Map.of();
    }

    public boolean may(Role role) {
        return roles.contains(role) || roles.contains(Role.AUTHOR);
    }

    /** Refuses with 401 if there was no token, and with 403 if the token lacks the role. */
    public void require(Role role) {
        if (may(role)) {
            return;
        }
        String word = Text.of(role);
        if (name == null) {
            throw HttpProblemException.unauthorized(
                    "This needs a token with the role " + word + ", sent as Authorization: Bearer TOKEN.");
        }
        throw new HttpProblemException(
                HttpStatus.FORBIDDEN, "The token of " + Text.quoted(name) + " does not have the role " + word + ".");
    }

    Caller asReader() {
        return may(Role.READER) ? this : new Caller(name, Set.of(Role.READER), expiry);
    }
}
