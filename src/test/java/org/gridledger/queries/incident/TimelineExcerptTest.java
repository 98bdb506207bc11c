package org.gridledger.queries.incident;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.testing.Mornings;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TimelineExcerptTest {
    private static TimelineEntry entry(long position, String type) {
        return entry(position, type, null);
    }

    private static TimelineEntry entry(long position, String type, @Nullable BigDecimal price) {
        return new TimelineEntry(
                position,
                Mornings.at("08:00"),
                type,
                "",
                null,
                null,
                "synthetic",
                null,
                EntryStatus.STANDING,
                null,
                List.of(),
                List.of(),
                null,
                null,
                TimePrecision.EXACT,
                price,
                Map.of());
    }

    @Test
    void oneRejectionAfterAThousandConfirmationsStays() {
        TimelineExcerpt excerpt = TimelineExcerpt.of(LongStream.rangeClosed(1, 1001)
                .mapToObj(n -> entry(n, n <= 1000 ? "price-confirmed" : "price-rejected"))
                .toList());

        assertThat(excerpt.entries())
                .hasSize(200)
                .last()
                .extracting(TimelineEntry::type)
                .isEqualTo("price-rejected");
        assertThat(excerpt.leftOut()).get().asString().contains("801 later price-confirmed events");
    }

    @Test
    void theLargestPricesStayWhereverTheyFall() {
        List<TimelineEntry> all = LongStream.rangeClosed(1, 1000)
                .mapToObj(n -> entry(n, "dispatch-published", BigDecimal.valueOf(n == 500 ? 17_499 : 1000)))
                .toList();

        assertThat(TimelineExcerpt.of(all).entries())
                .extracting(TimelineEntry::position)
                .hasSize(200)
                .isSorted()
                .contains(500L);
        assertThat(TimelineExcerpt.latest(all, 80))
                .extracting(TimelineEntry::position)
                .hasSize(80)
                .isSorted()
                .contains(500L, 1000L);
    }

    @Test
    void aTimelineThatFitsIsWhole() {
        TimelineExcerpt excerpt = TimelineExcerpt.of(LongStream.rangeClosed(1, 200)
                .mapToObj(n -> entry(n, "note-added"))
                .toList());

        assertThat(excerpt.entries()).hasSize(200);
        assertThat(excerpt.leftOut()).isEmpty();
    }
}
