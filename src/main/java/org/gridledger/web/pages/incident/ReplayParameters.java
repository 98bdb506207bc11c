package org.gridledger.web.pages.incident;

import java.time.OffsetDateTime;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/**
 * All that an incident's page depends on. It is kept in the address, so that a colleague sees the same page.
 *
 * @param strict whether corrections and retractions made after {@code asOf} are left out
 * @param from with {@code to}, the part of the window that is zoomed in on
 * @param detail how much of a long incident to work out now; the script asks for more, and no link keeps it
 */
public record ReplayParameters(
        @Nullable OffsetDateTime asOf,
        @Nullable Long position,
        boolean strict,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,
        @Nullable Detail detail) {
    /** Each takes in the one before, and costs more. */
    public enum Detail {
        /** The panels whose cost follows the part that is in view. */
        VIEW,
        VERDICT,
        /** The findings and sections too, which test every interval of the window. */
        ALL
    }

    WorkKind workKind() {
        return detail == Detail.ALL ? WorkKind.REPORT : WorkKind.QUERY;
    }

    PageUrl on(PageUrl page) {
        return page.with("asOf", bare(asOf))
                .with("position", position)
                .with("strict", strict ? true : null)
                .with("from", bare(from))
                .with("to", bare(to));
    }

    /** The page reads its times on the incident's own clock. */
    private static @Nullable String bare(@Nullable OffsetDateTime time) {
        return time == null ? null : PageUrl.spelled(time);
    }
}
