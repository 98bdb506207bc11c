package org.gridledger.web.pages.incident;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.lanes.ZoomedRange;
import org.gridledger.text.BadInput;
import org.gridledger.web.api.WorkKind;
import org.gridledger.web.pages.BoundForm;
import org.gridledger.web.pages.PageUrl;
import org.jspecify.annotations.Nullable;

/**
 * All that an incident's page depends on. It is kept in the address, so that a colleague sees the same page.
 *
 * @param strict whether corrections and retractions made after {@code asOf} are left out
 * @param from with {@code to}, the part of the window that is zoomed in on
 * @param detail how much of a long incident to work out now; the script asks for more, and no link keeps it
 * @param allRows whether long tables are shown whole
 */
public record ReplayParameters(
        @Nullable OffsetDateTime asOf,
        @Nullable Long position,
        boolean strict,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,
        @Nullable Detail detail,
        boolean allRows) {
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
                .with("to", bare(to))
                .with("allRows", allRows ? true : null);
    }

    /** What can be read before the incident's clock is known. */
    static ReplayParameters roughly(Map<String, String> typed) {
        return BoundForm.of(ReplayParameters.class, typed, MarketTime.NEM).value();
    }

    /** In an incident that lies within one day, a time needs no date. */
    static BoundForm<ReplayParameters> read(Map<String, String> typed, IncidentsView.Summary incident) {
        LocalDate day = incident.from().toLocalDate();
        Map<String, String> dated = new LinkedHashMap<>(typed);
        if (incident.to().minusSeconds(1).toLocalDate().equals(day)) {
            dated.replaceAll((name, value) -> value.strip().matches("(?i)\\d{1,2}:\\d\\d(:\\d\\d)? ?([ap]m)?")
                    ? day + " " + value.strip()
                    : value);
        }
        BoundForm<ReplayParameters> form = BoundForm.of(ReplayParameters.class, dated, incident.market());
        ReplayParameters asked = form.value();
        try {
            ZoomedRange.within(new IntervalRange(incident.from(), incident.to()), asked.from, asked.to);
            return form;
        } catch (BadInput outside) {
            return form.refusing(
                    new ReplayParameters(
                            asked.asOf, asked.position, asked.strict, null, null, asked.detail, asked.allRows),
                    "to",
                    outside);
        }
    }

    /** The page reads its times on the incident's own clock. */
    private static @Nullable String bare(@Nullable OffsetDateTime time) {
        return time == null ? null : PageUrl.spelled(time);
    }
}
