package org.gridledger.market.wem;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.gridledger.market.MarketTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WemTimeTest {
    @ParameterizedTest
    @CsvSource({
        "2022-09-15 00:00, 2022-09-14, 33",
        "2022-09-21 07:30, 2022-09-20, 48",
        "2022-09-21 08:00, 2022-09-21, 1"
    })
    void theTradingDayStartsAtEight(String start, LocalDate day, int number) {
        assertThat(WemInterval.parse(start).tradingDay()).isEqualTo(day);
        assertThat(WemInterval.parse(start).number()).isEqualTo(number);
    }

    @Test
    void aRangeHoldsTheIntervalsThatStartInIt() {
        WemRange range =
                new WemRange(MarketTime.WEM.parse("2020-01-10 09:10"), MarketTime.WEM.parse("2020-01-10 10:01"));

        assertThat(range.intervals())
                .map(String::valueOf)
                .containsExactly("2020-01-10T09:30:00+08:00", "2020-01-10T10:00:00+08:00");
    }

    @Test
    void onlyNemTimeIsWrittenBare() {
        OffsetDateTime nem = MarketTime.NEM.parse("2020-01-10 01:00");
        OffsetDateTime wem = MarketTime.WEM.of(nem);

        assertThat(MarketTime.plain(nem)).isEqualTo("10 Jan 2020 01:00");
        assertThat(MarketTime.plain(wem)).isEqualTo("9 Jan 2020 23:00 AWST");
        assertThat(MarketTime.span(wem, nem.plusMinutes(30))).isEqualTo("9 Jan 2020 23:00 to 23:30 AWST");
    }

    @Test
    void aMarkedTimeIsTheSameInstantOnEitherClock() {
        assertThat(MarketTime.iso(MarketTime.NEM.parse("9 Jan 2020 23:00 AWST")))
                .isEqualTo("2020-01-10T01:00:00+10:00");
        assertThat(MarketTime.iso(MarketTime.WEM.parse("2020-01-10 01:00 aest")))
                .isEqualTo("2020-01-09T23:00:00+08:00");
    }
}
