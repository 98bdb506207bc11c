package org.gridledger.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.explain.SyntheticSpike.AT;
import static org.gridledger.explain.SyntheticSpike.BEFORE;
import static org.gridledger.explain.SyntheticSpike.EARLY;
import static org.gridledger.explain.SyntheticSpike.FLOWS;
import static org.gridledger.explain.SyntheticSpike.PRICES;
import static org.gridledger.testing.Answers.rows;
import static org.gridledger.testing.SyntheticFleet.offer;
import static org.gridledger.testing.SyntheticFleet.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SyntheticFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a setter is named, and when it is not. Every value is synthetic. */
class PriceSetterTest {
    private static final String STEADY = offer(EARLY, 300, 100, 100, 100) + "*2";

    @TempDir
    private Path folder;

    @Test
    void everyBandWithCapacityAtThePriceIsNamedAndALossFactorMovesABand() {
        SyntheticSpike spike = SyntheticSpike.in(folder)
                .offering("COAL1", STEADY)
                .offering("COAL2", STEADY)
                .offering("HYDRO1", STEADY)
                .offering("PUMP1", STEADY);

        assertThat(spike.setters())
                .as("COAL1's $200 is $250 at the node, and a pump does not generate")
                .containsExactly("COAL2 2", "HYDRO1 2");
        assertThat(spike.summary()).contains("one or more of those appear");
    }

    @Test
    void aBandPastTheUnitsAvailabilityIsEmpty() {
        SyntheticSpike spike = SyntheticSpike.in(folder).offering("COAL2", offer(EARLY, 100, 100, 100, 100) + "*2");

        assertThat(spike.setters()).isEmpty();
        assertThat(spike.summary()).contains("no single offer matches");
    }

    @ParameterizedTest
    @CsvSource({"50, false", "100, false", "100.5, true", "199.5, true", "200, false"})
    void aTargetMustLieInsideTheBand(String target, boolean named) {
        assertThat(SyntheticSpike.in(folder)
                        .offering("COAL2", STEADY)
                        .with(SyntheticFleet.TARGETS + series("COAL2", AT, target))
                        .setters())
                .hasSize(named ? 1 : 0);
    }

    @Test
    void inAnInterventionTheTargetIsThatOfTheRunWhichSetThePrice() {
        assertThat(SyntheticSpike.in(folder)
                        .offering("COAL2", STEADY)
                        .with("DUID,SETTLEMENTDATE,INTERVENTION,TOTALCLEARED\n" + series("COAL2", AT, "0,150")
                                + series("COAL2", AT, "1,50"))
                        .setters())
                .containsExactly("COAL2 2");
    }

    @Test
    void theCapHasNoSetter() {
        SyntheticSpike spike = SyntheticSpike.priced(folder, "0,50 0,17500")
                .with(
                        SyntheticFleet.OFFER_PRICES + "COAL2,2025-05-06,ENERGY," + EARLY + ",20,200,17500,\n",
                        SyntheticFleet.OFFERS_USED + series("COAL2", BEFORE, STEADY));

        assertThat(spike.setters()).isEmpty();
        assertThat(spike.summary()).contains("at the cap");
    }

    @ParameterizedTest
    @ValueSource(strings = {"administered-pricing", "market-suspension"})
    void aPriceThatWasSetAsideHasNone(String kind) {
        SyntheticSpike spike = SyntheticSpike.in(folder).offering("COAL2", STEADY);
        spike.cli()
                .text(
                        "record",
                        "record-condition",
                        "--at",
                        "2025-05-06 09:00",
                        "--kind",
                        kind,
                        "--regions",
                        "VIC1",
                        "--from",
                        "2025-05-06 09:00",
                        "--to",
                        "2025-05-06 12:00");

        assertThat(spike.setters()).isEmpty();
        assertThat(spike.summary()).contains("administered, revised or set under a suspension");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "210|0,300,600,-500,E,I|true",
                "210|0,600,600,-500,E,I|false",
                "210|0,-500,600,-500,E,I|false",
                "210|0,300,,,,|false",
                "900|0,300,600,-500,E,I|false"
            })
    void aNeighboursPriceComesOnlyOverALinkKnownToBeFreeAndOnlyIfItIsNear(String price, String flow, boolean named) {
        SyntheticSpike spike = SyntheticSpike.in(folder)
                .offering("COAL2", STEADY)
                .with(PRICES + series("NSW1", AT, "0," + price), FLOWS + series("VIC1-NSW1", AT, flow));

        assertThat(rows(spike.cli().json("explain", AT, "--region", "NSW1").get("priceSetters"), "unit", "region"))
                .isEqualTo(named ? List.of("COAL2 VIC1") : List.of());
    }

    @Test
    void aemosFileOutranksAMatchAndSaysWhenItDoesNotAddUp() {
        SyntheticSpike spike = SyntheticSpike.in(folder)
                .offering("COAL2", STEADY)
                .with(
                        "PeriodID,RegionID,Market,Price,Unit,DispatchedMarket,BandNo,Increase,RRNBandPrice,BandCost\n2025-05-06T10:05:00+10:00,VIC1,Energy,200,HYDRO1,ENOF,3,0.5,200,100\n");

        assertThat(rows(spike.explain().get("priceSetters"), "unit", "basis")).containsExactly("HYDRO1 aemo");
        assertThat(rows(spike.explain().get("qualifiers"), "field", "kind")).contains("priceSetters partial");
    }

    @Test
    void twoPricesWithOneTimeGiveNeitherAPriceNorASetter() {
        JsonNode answer = SyntheticSpike.in(folder)
                .offering("COAL2", STEADY)
                .with(PRICES + series("VIC1", AT, "0,20"))
                .explain();

        assertThat(answer.get("price").isNull()).isTrue();
        assertThat(answer.get("priceSetters")).isEmpty();
        assertThat(rows(answer.get("qualifiers"), "field", "kind")).contains("price disputed");
    }

    @Test
    void aRejectedPricesReplacementHasNoneAndItsFcasPricesAreReplacedToo() {
        Cli cli = SyntheticFleet.ledger(
                folder,
                "REGIONID,SETTLEMENTDATE,INTERVENTION,RRP,RAISE6SECRRP\n"
                        + series("VIC1", BEFORE, "0,200,3 0,9000,8000"));
        SyntheticSpike spike = new SyntheticSpike(cli).offering("COAL2", STEADY);
        cli.text("record", "trigger-mii-review", "--at", "2025-05-06 10:01", "--interval", AT);
        cli.text("record", "reject-price", "--at", "2025-05-06 10:10", "--interval", AT, "--input", "Synthetic");

        assertThat(spike.setters()).isEmpty();
        assertThat(spike.summary()).contains("was $200.00", "rejected the price that dispatch gave, $9,000.00");
        assertThat(cli.json("interval", AT).at("/fcasPrices/VIC1/RAISE6SEC").asInt())
                .isEqualTo(3);
        assertThat(cli.json("episodes", "--kinds", "fcas-spike").get("total").asInt())
                .isZero();
    }
}
