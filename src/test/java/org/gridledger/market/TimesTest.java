package org.gridledger.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2014-05-22 09:00", "2014-05-22T09:00:00+10:00", "2014/05/22 09:00:00", "22/05/2014 09:00",
                        "22/5/2014 9:00 am", "22-May-2014 09:00",
                "22 MAY 2014 09:00", "2014-05-21T23:00Z", "2014-05-22T07:00:00.000+0800", "2014-05-22T09:00 10:00",
                        " 2014-05-22\u00a009:00 ", "2014-05-21T19:00-04"
            })
    void everySpellingGivesTheSameTime(String text) {
        assertThat(MarketTime.iso(MarketTime.NEM.parse(text))).isEqualTo("2014-05-22T09:00:00+10:00");
    }

    @ParameterizedTest
    @CsvSource({
        "05/22/2014 09:00, month first",
        "31/02/2014 09:00, not a real date",
        "22/05/14 09:00, four-digit year",
        "2014/05/22 25:00:00, not a real date",
        "09:00, not a time"
    })
    void aDoubtfulTimeIsRefused(String text, String cause) {
        assertThatThrownBy(() -> MarketTime.NEM.parse(text))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anHourThatSydneySkipsIsAValidInterval() {
        assertThat(DispatchInterval.parse("2023/10/01 02:30:00").end().toInstant())
                .isEqualTo(Instant.parse("2023-09-30T16:30:00Z"));
    }

    @Test
    void anOffBoundaryIntervalNamesTheOneThatContainsIt() {
        assertThatThrownBy(() -> DispatchInterval.parse("2014-05-22 23:57"))
                .hasMessageContaining("contains it is 23 May 2014 00:00");
    }

    @Test
    void spotPricesCoverHalfAnHourUntilOctober2021() {
        assertThat(TradingInterval.holding(DispatchInterval.parse("2021-09-30 23:35"))
                        .start())
                .isEqualTo(MarketTime.NEM.parse("2021-09-30 23:30"));
        assertThat(TradingInterval.parse("2021-10-01 00:00").minutes()).isEqualTo(30);
        assertThat(TradingInterval.parse("2021-10-01 00:05").minutes()).isEqualTo(5);
        assertThatThrownBy(() -> TradingInterval.parse("2014-05-22 08:35"))
                .hasMessageContaining("contains it is 22 May 2014 09:00");
    }

    @Test
    void aRangeAndItsPartsHoldTheIntervalsThatEndInIt() {
        Random random = new Random(5);
        for (int run = 0; run < 60; run++) {
            long from = 1_400_000_000L + random.nextInt(1000) * 60L;
            long to = from + random.nextInt(30_000) * 60L;
            IntervalRange range =
                    new IntervalRange(MarketTime.NEM.ofEpochSecond(from), MarketTime.NEM.ofEpochSecond(to));
            List<Long> ends = LongStream.rangeClosed(from / 300, to / 300)
                    .map(n -> n * 300)
                    .filter(end -> end > from)
                    .boxed()
                    .toList();

            assertThat(range.count()).isEqualTo(ends.size());
            assertThat(range.parts().stream()
                            .flatMap(part -> part.intervals().stream())
                            .map(DispatchInterval::endSecond)
                            .toList())
                    .isEqualTo(ends);
        }
    }

    @Test
    void theLastIntervalOfAMonthIsInThatMonthsArchive() {
        assertThat(AemoFile.DISPATCH_PRICES.holding(DispatchInterval.parse("2024-08-01 00:00")))
                .isEqualTo("PUBLIC_DVD_DISPATCHPRICE_202407010000.zip");
    }
}
