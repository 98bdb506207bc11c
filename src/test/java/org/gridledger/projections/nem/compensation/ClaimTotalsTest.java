package org.gridledger.projections.nem.compensation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.Event;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.junit.jupiter.api.Test;

class ClaimTotalsTest {
    /** Synthetic: the revenue is agreed once, and the fuel is then revised a hundred times. */
    @Test
    void aRevisionCitesTheLatestStatementsAndAnyWhoseTotalItKeeps() {
        OffsetDateTime at = MarketTime.NEM.parse("2025-03-04 10:00");
        List<Recorded<Event>> events = new ArrayList<>();
        events.add(new Recorded<>(
                1,
                at,
                Provenance.NONE,
                new CompensationEvent.ClaimTotalsAgreed(at, "c", BigDecimal.valueOf(1000), BigDecimal.ZERO)));
        for (int position = 2; position <= 101; position++) {
            events.add(new Recorded<>(
                    position,
                    at,
                    Provenance.NONE,
                    new CompensationEvent.ClaimTotalsRevised(
                            at.plusDays(position), "c", null, BigDecimal.valueOf(position), "Synthetic")));
        }
        List<ClaimTotals> stated = ClaimTotals.stated(events);

        assertThat(stated.get(23).evidence()).hasSize(24);
        assertThat(stated.get(100).loss().get()).isEqualByComparingTo("899");
        assertThat(stated.get(100).evidence())
                .extracting(Evidence::position)
                .containsExactlyElementsOf(LongStream.concat(LongStream.of(1), LongStream.rangeClosed(78, 101))
                        .boxed()
                        .toList());
    }
}
