package org.gridledger.importing.nem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;

import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.ReviewEvent.PriceConfirmed;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.ReviewEvent.ReviewTriggered;
import org.gridledger.importing.Imports;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;

class DispatchPricesTest {
    private static final DispatchInterval INTERVAL = DispatchInterval.parse("2025-03-01 10:05");

    private static String prices(String... rows) {
        return Imports.mms(
                "DISPATCH,PRICE,5",
                "SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,ROP,MII_STATUS,LASTCHANGED",
                Arrays.stream(rows).map(row -> "2025/03/01 10:05:00," + row).toArray(String[]::new));
    }

    private static OffsetDateTime at(String clock) {
        return MarketTime.NEM.parse("2025-03-01 " + clock);
    }

    private static String told(Event event) {
        DispatchPublished run = (DispatchPublished) event;
        return MarketTime.clock(run.at())
                + (run.physicalRun() ? " physical" : "")
                + (run.atInferred() ? " inferred" : "")
                + run.prices().entrySet().stream()
                        .map(price ->
                                " " + price.getKey() + "=" + price.getValue().rrp())
                        .collect(Collectors.joining());
    }

    @Test
    void anAcceptedPriceWasOutFromTheStartAndConfirmedAtLastChanged() {
        List<Event> events = eventsOf(prices("SA1,0,300.50,300.5,MII_PRICE_ACCEPTED,2025/03/01 10:30:09"));

        assertThat(told(events.get(0))).isEqualTo("10:00 inferred SA1=300.5");
        assertThat(events.subList(1, events.size()))
                .containsExactly(
                        new ReviewTriggered(at("10:00"), INTERVAL, List.of(), true, null),
                        new PriceConfirmed(at("10:30:09"), INTERVAL, null));
    }

    @Test
    void aRejectedPriceIsPublishedTwice() {
        List<Event> events = eventsOf(prices("SA1,0,80,9000,MII_PRICE_REJECTED,2025/03/01 10:20:00"));

        assertThat(events).hasSize(4);
        assertThat(told(events.get(0))).isEqualTo("10:00 inferred SA1=9000");
        assertThat(events.subList(1, 3))
                .containsExactly(
                        new ReviewTriggered(at("10:00"), INTERVAL, List.of(), true, null),
                        new PriceRejected(at("10:20"), INTERVAL, null, null));
        assertThat(told(events.get(3))).isEqualTo("10:20 SA1=80");
    }

    @Test
    void aLiveRowUnderReviewIsFlaggedWhenItWasPublished() {
        assertThat(eventsOf(prices("SA1,0,80,80,MII_SUBJECT_TO_REVIEW,2025/03/01 10:00:04")))
                .hasSize(2)
                .endsWith(new ReviewTriggered(at("10:00:04"), INTERVAL, List.of(), false, null));
    }

    @Test
    void aReviewWithNoTimeOfDecisionEndsAtItsLimitAndSaysSo() {
        Imports imports = new Imports();

        assertThat(imports.add(prices("SA1,0,80,80,MII_PRICE_ACCEPTED,")).warnings())
                .singleElement()
                .asString()
                .contains("30-minute limit");
        assertThat(imports.events()).endsWith(new PriceConfirmed(at("10:30"), INTERVAL, null));
        assertThat(imports.facts.get(2).provenance().origin())
                .extracting(Origin::warning)
                .asString()
                .contains("30-minute limit");
    }

    @Test
    void thePhysicalRunIsKeptApart() {
        assertThat(eventsOf(
                        prices("SA1,1,20,20,NOT_MII,2025/03/01 10:00:04", "SA1,0,80,80,NOT_MII,2025/03/01 10:00:04")))
                .map(DispatchPricesTest::told)
                .containsExactly("10:00:04 SA1=80", "10:00:04 physical SA1=20");
    }

    @Test
    void severalPublicationsInOneFileAreThoseOfSeparateFiles() {
        String[] first = {"SA1,0,80,80,NOT_MII,2025/03/01 10:00:04", "VIC1,0,70,70,NOT_MII,2025/03/01 10:00:04"};
        String[] later = {"SA1,0,60,80,NOT_MII,2025/03/01 15:00:00", "VIC1,0,70,70,NOT_MII,2025/03/01 15:00:00"};

        assertThat(eventsOf(prices(later[1], first[0], later[0], first[1], first[0])))
                .containsExactly(
                        eventsOf(prices(first)).get(0), eventsOf(prices(later)).get(0))
                .map(DispatchPricesTest::told)
                .containsExactly("10:00:04 SA1=80 VIC1=70", "15:00 SA1=60 VIC1=70");
    }

    @Test
    void onePriceThatIsNotANumberRefusesTheFileNamingLineAndColumn() {
        Imports imports = new Imports();

        assertThatThrownBy(() -> imports.add(prices("SA1,0,80,80,NOT_MII,", "VIC1,0,8O,80,NOT_MII,")))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("test.csv:4: column RRP: \"8O\" is not a number");
        assertThat(imports.facts).isEmpty();
    }

    @Test
    void anHourThatSydneySkipsIsAnInterval() {
        assertThat(eventsOf("SETTLEMENTDATE,REGIONID,INTERVENTION,RRP\n2023/10/01 02:30:00,NSW1,0,5\n"))
                .map(DispatchPricesTest::told)
                .containsExactly("02:25 inferred NSW1=5");
    }

    @Test
    void unlabelledHalfHoursBeforeFiveMinuteSettlementAreAmbiguous() {
        String halfHour = "SETTLEMENTDATE,REGIONID,RRP\n2014/05/22 09:00:00,QLD1,5\n";

        assertThatThrownBy(() -> eventsOf(halfHour)).hasMessageContainingAll("test.csv:2", "ambiguous", "PERIODID");
        assertThat(eventsOf(halfHour + "2014/05/22 09:05:00,QLD1,6\n"))
                .map(DispatchPricesTest::told)
                .hasSize(2);
        assertThat(eventsOf(halfHour.replace("2014", "2024")))
                .map(DispatchPricesTest::told)
                .hasSize(1);
    }
}
