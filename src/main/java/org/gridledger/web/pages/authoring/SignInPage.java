package org.gridledger.web.pages.authoring;

import java.util.List;
import java.util.regex.Pattern;
import org.gridledger.web.pages.HeldForm;
import org.jspecify.annotations.Nullable;

/**
 * The form that takes a token.
 *
 * @param next where to go afterwards: a path on this site, whatever was asked for
 * @param fields those of a form that is waiting to be sent there, still encoded
 */
public record SignInPage(
        String next, List<String> problems, @Nullable String fields) {
    /** Browsers read two slashes, or a slash and a backslash, as the start of another site's address. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[!-~&&[^\\\\]]*");

    public SignInPage {
        next = LOCAL_PATH.matcher(next).matches() ? next : "/";
    }

    public @Nullable HeldForm held() {
        return fields == null ? null : HeldForm.of(next, fields);
    }
}
