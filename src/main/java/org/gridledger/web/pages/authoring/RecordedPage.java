package org.gridledger.web.pages.authoring;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import java.util.List;
import org.gridledger.web.pages.PageResponses;
import org.gridledger.web.pages.PageUrl;

/**
 * Says that an entry is recorded, and what its author should check.
 *
 * @param next where the author would have been sent without the warnings
 */
public record RecordedPage(String title, List<String> warnings, PageUrl next) {
    /** Goes straight on if there is nothing to check. */
    public static HttpResponse<?> after(HttpRequest<?> request, List<String> warnings, PageUrl next) {
        return warnings.isEmpty()
                ? PageResponses.goTo(next.href())
                : PageResponses.show(
                        request, "authoring/recorded", new RecordedPage("Recorded, with a warning", warnings, next));
    }

    /** For a form that was sent twice, as a double click or a reload does. */
    static HttpResponse<?> already(HttpRequest<?> request, PageUrl entry) {
        return PageResponses.show(
                request, "authoring/recorded", new RecordedPage("Already recorded", List.of(), entry));
    }
}
