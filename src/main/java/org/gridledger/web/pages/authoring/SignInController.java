package org.gridledger.web.pages.authoring;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.access.TokenCookie;
import org.gridledger.web.access.TokenVerifier;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.api.WorkerPools;
import org.gridledger.web.pages.FormValues;
import org.gridledger.web.pages.HeldForm;
import org.gridledger.web.pages.PageContext;
import org.gridledger.web.pages.PageResponses;
import org.gridledger.web.problem.HttpProblemException;

/** Keeps a checked token in a cookie that scripts cannot read, and takes it away again. */
@Controller
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SignInController {

    /** Browsers silently drop a cookie of over 4,096 bytes, its name included. */
    private static final int MAX_TOKEN_CHARS = 4096 - TokenCookie.NAME.length() - 1;

    private final WorkerPools workers;
    private final TokenVerifier tokens;

    SignInController(WorkerPools workers, TokenVerifier tokens) {
        this.workers = workers;
        this.tokens = tokens;
    }

    @Get("/sign-in")
    HttpResponse<?> form(HttpRequest<?> request) {
        return PageResponses.show(
                request,
                "authoring/signIn",
                new SignInPage(FormValues.inQuery(request).getOrDefault("next", "/"), List.of(), null));
    }

    @Post("/sign-in")
    CompletableFuture<HttpResponse<?>> signIn(HttpRequest<?> request) {
        return workers.run(WorkKind.LOOKUP, () -> admit(request, FormValues.inBody(request)));
    }

    @Post("/sign-out")
    HttpResponse<?> signOut(HttpRequest<?> request) {
        FormValues.checked(request);
        return PageResponses.goTo("/").cookie(cookie(request, "").maxAge(0));
    }

    private HttpResponse<?> admit(HttpRequest<?> request, Map<String, String> form) {
        String next = form.getOrDefault("next", "/");
        // A token copied from a terminal or an email often has line breaks in it.
        String token = form.getOrDefault("token", "").replaceAll("\\s", "");
        try {
            if (token.length() > MAX_TOKEN_CHARS) {
                throw HttpProblemException.unauthorized(
                        "The token is too long for a browser's cookie. Ask for one with fewer claims.");
            }
            Caller caller = tokens.verify(token);
            caller.require(Role.READER);
            SignInPage asked = new SignInPage(next, List.of(), form.get("held"));
            HeldForm held = asked.held();
            return (held == null
                            ? PageResponses.goTo(asked.next())
                            : PageResponses.show(
                                    PageContext.signedIn(caller, token, asked.next()), "authoring/carryOn", held))
                    .cookie(cookie(request, token));
        } catch (HttpProblemException refused) {
            return PageResponses.show(
                            request,
                            "authoring/signIn",
                            new SignInPage(next, List.of(String.valueOf(refused.getMessage())), form.get("held")))
                    .status(refused.status());
        }
    }

    /** SameSite is Lax, so that a link from an email opens signed in. Behind a TLS proxy, only the Origin header shows HTTPS. */
    private static Cookie cookie(HttpRequest<?> request, String token) {
        boolean secure = request.isSecure()
                || request.getHeaders()
                        .getOrigin()
                        .filter(origin -> origin.startsWith("https://"))
                        .isPresent();
        return Cookie.of(TokenCookie.NAME, token)
                .path("/")
                .httpOnly(true)
                .sameSite(SameSite.Lax)
                .secure(secure);
    }
}
