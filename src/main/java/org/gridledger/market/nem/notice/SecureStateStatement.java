package org.gridledger.market.nem.notice;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * AEMO's own words on whether the power system was in a secure or satisfactory operating state.
 *
 * @param regions empty if the notice names none
 * @param from the time that the notice gives, or else when it was published
 * @param timed whether the notice gives that time
 * @param to null unless the notice gives a period
 */
public record SecureStateStatement(
        State state,
        List<Region> regions,
        OffsetDateTime from,
        boolean timed,
        @Nullable OffsetDateTime to) {
    public enum State {
        SECURE,
        NOT_SECURE,
        NOT_SATISFACTORY
    }

    public String describe() {
        return "The power system" + (regions.isEmpty() ? "" : " in " + Text.list(regions)) + " was " + Text.plain(state)
                + " from " + (to == null ? MarketTime.plain(from) : MarketTime.span(from, to)) + ".";
    }
}
