package org.gridledger.commands.wem.facility;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gridledger.commands.NumberBounds;
import org.gridledger.events.Derating;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.gridledger.text.BadInput;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The checks that several commands about outages share. A field that was left out passes. */
final class OutageFields {
    private OutageFields() {}

    static void onTheHalfHour(String field, @Nullable OffsetDateTime time) {
        if (time != null) {
            BadInput.located(field, () -> WemInterval.starting(time));
        }
    }

    static void period(@Nullable OffsetDateTime from, @Nullable OffsetDateTime to) {
        onTheHalfHour("from", from);
        onTheHalfHour("to", to);
        if (from != null && to != null) {
            WemRange.checked(from, to);
        }
    }

    static void deratings(@Nullable BigDecimal deratingMw, @Nullable List<Derating> intervals) {
        NumberBounds.notNegative("deratingMw", deratingMw);
        Set<WemInterval> seen = new HashSet<>();
        for (Derating figure : Objects.requireNonNullElse(intervals, List.<Derating>of())) {
            NumberBounds.notNegative("intervals.deratingMw", figure.deratingMw());
            BadInput.unless(
                    seen.add(figure.interval()),
                    "intervals: " + figure.interval().plain() + " is given twice. Keep one.");
        }
    }

    static void limits(@Nullable BigDecimal cmaxMwh, @Nullable BigDecimal smaxMwh) {
        if (cmaxMwh != null && cmaxMwh.signum() > 0) {
            throw new BadInput("cmaxMwh: " + Decimals.plain(cmaxMwh)
                    + " is positive. CMAX is consumption, so it must be zero or negative.");
        }
        NumberBounds.notNegative("smaxMwh", smaxMwh);
    }
}
