package org.gridledger.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.explain.SyntheticSpike.PRICES;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SyntheticFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The regulator's count, on synthetic prices. */
class HighPricesTest {
    private static final String FCAS = "REGIONID,SETTLEMENTDATE,INTERVENTION,RRP,RAISEREGRRP\n";

    @TempDir
    private Path folder;

    private JsonNode highPrices(String file, Object... flags) {
        Cli cli = Cli.in(folder);
        SyntheticFleet.add(cli, file);
        return cli.json(Stream.concat(Stream.of("high-prices", "--regions", "SA1"), Stream.of(flags))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aHalfHourCountsIfItsSixPricesSumToMoreThanThirtyThousand(int seed) {
        int[] prices =
                new Random(seed).ints(2 * 288, 0, 11).map(step -> 1000 * step).toArray();
        long expected = IntStream.range(0, prices.length / 6)
                .filter(half -> Arrays.stream(prices, 6 * half, 6 * half + 6).sum() > 30_000)
                .count();

        JsonNode answer = highPrices(PRICES
                + series(
                        "SA1",
                        "2025-05-06 00:05",
                        IntStream.of(prices).mapToObj(price -> "0," + price).collect(Collectors.joining(" "))));

        assertThat(answer.get("total").asLong()).isEqualTo(expected);
        assertThat(rows(answer.get("qualifiers"), "field")).doesNotContain("total");
    }

    @Test
    void aHalfHourWithAPriceMissingIsNotCountedAndTheTotalIsALowerBound() {
        JsonNode answer = highPrices(
                PRICES + series("SA1", "2025-05-06 10:05", "0,9000*11 -"),
                "--from",
                "2025-05-06 10:00",
                "--to",
                "2025-05-06 11:00");

        assertThat(rows(answer.get("periods"), "to", "price")).containsExactly("2025-05-06T10:30:00+10:00 9000");
        assertThat(rows(answer.get("qualifiers"), "field", "kind")).contains("total at-least");
    }

    @Test
    void beforeFiveMinuteSettlementItIsTheSpotPrice() {
        assertThat(rows(
                        highPrices(
                                        "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\nSA1,2009/01/28 14:00:00,3000,5000,TRADE\nSA1,2009/01/28 14:30:00,3000,5000.01,TRADE\n")
                                .get("periods"),
                        "to",
                        "price"))
                .containsExactly("2009-01-28T14:30:00+10:00 5000.01");
    }

    @Test
    void anFcasPriceCountsOnlyBesideAnotherEvenAcrossMidnightAndTheEdgeOfTheRange() {
        JsonNode answer = highPrices(
                FCAS + series("SA1", "2025-05-06 22:35", "0,50,6000*6 0,50,10*6 0,50,7000*12"),
                "--from",
                "2025-05-06",
                "--to",
                "2025-05-07");

        assertThat(rows(answer.get("fcasPeriods"), "service", "to", "price"))
                .containsExactly("RAISEREG 2025-05-07T00:00:00+10:00 7000");
        assertThat(answer.get("total").asInt()).isZero();
    }

    @Test
    void theSelectedDaysAreEachMonthsHighestAndTheQuartersNext() {
        String file = PRICES
                + series("SA1", "2025-01-10 10:05", "0,900*6")
                + series("SA1", "2025-01-11 10:05", "0,800*6")
                + series("SA1", "2025-01-12 10:05", "0,4000 0,0*5")
                + series("SA1", "2025-02-10 10:05", "0,100*6")
                + series("SA1", "2025-02-11 10:05", "0,90*6")
                + series("SA1", "2025-04-01 10:05", "0,70*6");

        assertThat(rows(highPrices(file).get("selectedDays"), "day", "basis", "price"))
                .containsExactly(
                        "2025-01-10 highest-in-month 900",
                        "2025-01-11 next-in-quarter 800",
                        "2025-02-10 highest-in-month 100",
                        "2025-04-01 highest-in-month 70");
    }

    @Test
    void aRevisionReplacesOneServicesPriceEitherWay() {
        Cli cli = Cli.in(folder);
        String revisions = "SETTLEMENTDATE,REGIONID,RUNNO,INTERVENTION,BIDTYPE,VERSIONNO,RRP_NEW,RRP_OLD,LASTCHANGED\n";
        SyntheticFleet.add(
                cli,
                FCAS + series("SA1", "2025-05-06 10:05", "0,50,9000") + series("SA1", "2025-05-08 10:05", "0,50,10"),
                revisions
                        + "2025-05-06 10:05,SA1,1,0,RAISEREG,1,10,9000,2025-05-06 10:30\n2025-05-08 10:05,SA1,1,0,RAISEREG,1,7000,10,2025-05-08 10:30\n");

        assertThat(rows(cli.json("episodes", "--kinds", "fcas-spike").get("episodes"), "id"))
                .containsExactly("20250508-1000-sa1-fcas");
        assertThat(row(cli.json("interval", "2025-05-06 10:05").at("/fcasPrices/SA1"), "RAISEREG"))
                .isEqualTo("10");
    }
}
