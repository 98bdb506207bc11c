package org.gridledger.web.pages;

import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import java.util.Objects;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;

/**
 * What the frame of every page needs to know of a request.
 *
 * @param here the address to come back to after signing in
 * @param formKey what a form must send back to show that it came from one of these pages
 * @param posted whether the page answers a form, so that any text that it gives back is not yet saved
 */
public record PageContext(Caller caller, String here, String formKey, boolean posted) {
    static PageContext of(HttpRequest<?> request) {
        String query = request.getUri().getRawQuery();
        String path = Objects.requireNonNullElse(request.getUri().getRawPath(), "/");
        return new PageContext(
                Caller.of(request),
                path + (query == null ? "" : "?" + query),
                CsrfGuard.keyOf(request).orElse(""),
                request.getMethod() == HttpMethod.POST);
    }

    /** For the response that gives a browser its cookie. */
    public static PageContext signedIn(Caller caller, String token, String here) {
        return new PageContext(caller, here, CsrfGuard.keyFor(token), true);
    }

    public boolean reader() {
        return caller.may(Role.READER);
    }

    public boolean author() {
        return caller.may(Role.AUTHOR);
    }

    public boolean isAt(String path) {
        return here.equals(path) || here.startsWith(path + "/") || here.startsWith(path + "?");
    }

    public String signIn() {
        return PageUrl.of("sign-in")
                .with("next", here.equals("/") || isAt("/sign-in") || isAt("/sign-out") ? null : here)
                .href();
    }
}
