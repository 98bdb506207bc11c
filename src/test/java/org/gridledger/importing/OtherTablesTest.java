package org.gridledger.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.testing.Histories.time;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.OutageEvent;
import org.gridledger.events.OutageEvent.OutageDetailPublished;
import org.gridledger.events.RegionTotals;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.junit.jupiter.api.Test;

/** Each table gives the same events in AEMO's layout and under a plain header. The rows are synthetic. */
class OtherTablesTest {
    private static List<Event> read(String table, String columns, String... rows) {
        List<Event> events = eventsOf(Imports.mms(table, columns, rows));
        assertThat(eventsOf(columns + "\n" + String.join("\n", rows))).isEqualTo(events);
        return events;
    }

    private static OffsetDateTime at(String clock) {
        return MarketTime.NEM.parse("2025-03-01 " + clock);
    }

    private static DispatchInterval interval(String clock) {
        return DispatchInterval.ending(at(clock));
    }

    @Test
    void invocationsMayBeOpenUnauthorisedOrGivenByPeriod() {
        assertThat(read(
                        "GENCONSETINVOKE,,2",
                        "INVOCATION_ID,STARTDATE,STARTPERIOD,GENCONSETID,ENDDATE,ENDPERIOD,STARTAUTHORISEDBY,LASTCHANGED,STARTINTERVALDATETIME,ENDINTERVALDATETIME",
                        "1,,,N-A,,,OP,2025/03/01 09:00:00,2025/03/01 10:05:00,2025/03/01 11:00:00",
                        "2,,,N-B,,,,2025/03/01 09:00:00,2025/03/01 10:05:00,9999/12/31 00:00:00",
                        "3.0,2025/03/01 00:00:00,1,N-C,2025/03/01 00:00:00,12,OP,2025/03/01 03:00:00,,"))
                .containsExactly(
                        new ConstraintEvent.InvocationPublished(
                                at("09:00"), "N-A", "1", interval("10:05"), interval("11:00"), true),
                        new ConstraintEvent.InvocationPublished(
                                at("09:00"), "N-B", "2", interval("10:05"), null, false),
                        new ConstraintEvent.InvocationPublished(
                                at("03:00"), "N-C", "3", interval("04:05"), interval("05:00"), true));
    }

    @Test
    void eachVersionOfASetIsOneEvent() {
        assertThat(read(
                        "GENCONSET,,1",
                        "GENCONSETID,EFFECTIVEDATE,VERSIONNO,GENCONID,LASTCHANGED",
                        "N-A,2025/03/01 00:00:00,1,N>>Y,2025/03/01 09:00:00",
                        "N-A,2025/03/01 00:00:00,2,N>>Z,2025/03/01 10:00:00",
                        "N-A,2025/03/01 00:00:00,1,N>>X,2025/03/01 09:00:01"))
                .containsExactly(
                        new ConstraintEvent.ConstraintSetDefined(
                                at("09:00:01"), "N-A", at("00:00"), 1, List.of("N>>X", "N>>Y")),
                        new ConstraintEvent.ConstraintSetDefined(at("10:00"), "N-A", at("00:00"), 2, List.of("N>>Z")));
    }

    @Test
    void anOutageKeepsPlannedAndActualTimesApart() {
        assertThat(
                        read(
                                "NETWORK,OUTAGEDETAIL,4",
                                "OUTAGEID,SUBSTATIONID,EQUIPMENTTYPE,EQUIPMENTID,STARTTIME,ENDTIME,OUTAGESTATUSCODE,LASTCHANGED,REASON,ACTUAL_STARTTIME,ACTUAL_ENDTIME",
                                "7,SUB,LINE,71,2025/03/01 08:00:00,2025/03/01 17:00:00,PTP,2025/03/01 08:13:00,\"Work, planned\",2025/03/01 08:12:00,"))
                .containsExactly(
                        new OutageEvent.OutagePublished(
                                at("08:13"),
                                "7",
                                "SUB LINE 71",
                                "PTP",
                                at("08:00"),
                                at("17:00"),
                                at("08:12"),
                                null,
                                "Work, planned"),
                        new OutageDetailPublished(
                                time("2025-03-01 08:13"),
                                "7",
                                "SUB LINE 71",
                                time("2025-03-01 08:00"),
                                null,
                                false,
                                null,
                                time("2025-03-01 08:12")));
        assertThat(read(
                        "NETWORK,OUTAGECONSTRAINTSET,1",
                        "OUTAGEID,GENCONSETID,STARTINTERVAL,ENDINTERVAL",
                        "7,N-A,2025/03/01 08:05:00,2025/03/01 16:59:00"))
                .containsExactly(new OutageEvent.OutageConstraintSetPublished(
                        at("08:00"), "7", "N-A", interval("08:05"), interval("17:00")));
    }

    @Test
    void revisionsMadeTogetherAreOneEvent() {
        assertThat(read(
                        "PRICELOAD,PRICE_REVISION,1",
                        "SETTLEMENTDATE,INTERVENTION,REGIONID,BIDTYPE,VERSIONNO,RRP_NEW,RRP_OLD,LASTCHANGED",
                        "2025/03/01 10:05:00,0,SA1,ENERGY,1,1,10,2025/03/01 10:20:00",
                        "2025/03/01 10:05:00,0,NSW1,RAISEREG,1,0,,2025/03/01 10:20:00"))
                .containsExactly(new MarketTableEvent.PricesRevised(
                        at("10:20"),
                        interval("10:05"),
                        List.of(
                                new MarketTableEvent.Revision(Region.NSW1, "RAISEREG", null, BigDecimal.ZERO),
                                new MarketTableEvent.Revision(Region.SA1, "ENERGY", BigDecimal.TEN, BigDecimal.ONE)),
                        null));
    }

    @Test
    void negativeResidueAndPriceLimits() {
        assertThat(read(
                        "DISPATCH,NEGATIVE_RESIDUE,2",
                        "SETTLEMENTDATE,NRM_DATETIME,DIRECTIONAL_INTERCONNECTORID,NRM_ACTIVATED_FLAG,CUMUL_NEGRESIDUE_AMOUNT",
                        "2025/03/01 10:05:00,2025/03/01 10:01:00,VIC1_SA1,1,-100500.50"))
                .containsExactly(new MarketTableEvent.NegativeResiduePublished(
                        at("10:01"), interval("10:05"), "VIC1_SA1", true, new BigDecimal("-100500.5")));
        assertThat(read(
                        "MARKET_CONFIG,MARKET_PRICE_THRESHOLDS,1",
                        "EFFECTIVEDATE,VERSIONNO,VOLL,MARKETPRICEFLOOR",
                        "2025/03/01 00:00:00,2,17500,-1000"))
                .containsExactly(new MarketTableEvent.PriceLimitsPublished(
                        at("00:00"), at("00:00"), 2, new BigDecimal("17500"), new BigDecimal("-1000"), null));
    }

    @Test
    void aNegativeExportLimitStaysALimit() {
        assertThat(read(
                        "DISPATCH,INTERCONNECTORRES,3",
                        "SETTLEMENTDATE,INTERCONNECTORID,MWFLOW,EXPORTLIMIT",
                        "2025/03/01 10:05:00,V-SA,10,-5"))
                .map(event -> ((DispatchEvent.DispatchPublished) event).flows())
                .containsExactly(
                        Map.of("V-SA", new InterconnectorFlow(BigDecimal.TEN, null, null, new BigDecimal("-5"), null)));
    }

    @Test
    void regionalTotalsHoldLocalDispatchByService() {
        assertThat(read(
                        "DISPATCH,REGIONSUM,9",
                        "SETTLEMENTDATE,REGIONID,INTERVENTION,TOTALDEMAND,RAISE1SECLOCALDISPATCH,LOWERREGLOCALDISPATCH",
                        "2025/03/01 10:05:00,SA1,0,10,1,NA"))
                .map(event -> ((DispatchEvent.DispatchPublished) event).totals())
                .containsExactly(
                        Map.of(Region.SA1, new RegionTotals(BigDecimal.TEN, Map.of("RAISE1SEC", BigDecimal.ONE))));
    }

    @Test
    void tradingResultsAreNotDispatchResults() {
        TradingInterval interval = TradingInterval.ending(at("10:05"));

        assertThat(read(
                        "TRADING,PRICE,3",
                        "SETTLEMENTDATE,REGIONID,PERIODID,RRP,LASTCHANGED",
                        "2025/03/01 10:05:00,SA1,121,10,2025/03/01 10:00:03"))
                .containsExactly(new DispatchEvent.SpotPricePublished(
                        at("10:00:03"), interval, Map.of(Region.SA1, BigDecimal.TEN), Map.of(), false));
        assertThat(read(
                        "TRADING,INTERCONNECTORRES,2",
                        "SETTLEMENTDATE,INTERCONNECTORID,PERIODID,MWFLOW",
                        "2025/03/01 10:05:00,V-SA,121,10"))
                .containsExactly(new MarketTableEvent.TradingFlowsPublished(
                        at("10:05"), interval, Map.of("V-SA", InterconnectorFlow.of(BigDecimal.TEN))));
    }
}
