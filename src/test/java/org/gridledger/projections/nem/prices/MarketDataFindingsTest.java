package org.gridledger.projections.nem.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.time;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintSetDefined;
import org.gridledger.events.ConstraintEvent.InvocationPublished;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.MarketTableEvent.PriceLimitsPublished;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.ReviewEvent.ReviewTriggered;
import org.gridledger.events.ReviewEvent.ReviewsAttested;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.ViolationCleared;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.congestion.HeadroomFindings;
import org.gridledger.projections.nem.screen.ScreenFindings;
import org.gridledger.testing.Histories;
import org.junit.jupiter.api.Test;

/** Synthetic events on a day when the cap was $13,100. */
class MarketDataFindingsTest {
    private final List<Event> events = new ArrayList<>();

    private static OffsetDateTime at(String clock) {
        return time("2014-05-22 " + clock);
    }

    private static DispatchInterval interval(String clock) {
        return DispatchInterval.ending(at(clock));
    }

    private void dispatch(
            String clock,
            Map<Region, RegionPrice> prices,
            Map<String, InterconnectorFlow> flows,
            ConstraintResult... results) {
        events.add(new DispatchPublished(
                interval(clock).start(),
                interval(clock),
                false,
                prices,
                flows,
                List.of(results),
                false,
                Map.of(),
                false,
                false));
    }

    private void price(String clock, String price) {
        dispatch(clock, Map.of(Region.QLD1, RegionPrice.of(new BigDecimal(price))), Map.of());
    }

    private void spot(String clock, String price) {
        events.add(new SpotPricePublished(
                at(clock),
                TradingInterval.ending(at(clock)),
                Map.of(Region.QLD1, new BigDecimal(price)),
                Map.of(),
                false));
    }

    private List<String> findings(String... constraints) {
        IncidentOpened incident = new IncidentOpened(
                at("08:00"), "synthetic", "Synthetic", at("08:00"), at("08:20"), List.of(), List.of(constraints), null);
        History history = Histories.historyOf(
                Stream.concat(Stream.of(incident), events.stream()).toList());
        return Stream.of(new ScreenFindings(), new HeadroomFindings(), new PriceFindings())
                .flatMap(rule -> rule.findings(history, incident).stream())
                .map(finding -> finding.code() + ": " + finding.message())
                .toList();
    }

    @Test
    void aTriggerIsAFindingOnlyWhereTheRecordSaysNo() {
        price("08:05", "50");
        price("08:10", "-1000");
        dispatch("08:05", Map.of(), Map.of("NSW1-QLD1", InterconnectorFlow.of(BigDecimal.ZERO)));
        dispatch("08:10", Map.of(), Map.of("NSW1-QLD1", InterconnectorFlow.of(BigDecimal.valueOf(241))));
        assertThat(findings()).isEmpty();

        events.add(new ReviewsAttested(at("12:00"), interval("08:05"), interval("08:20"), true, List.of()));
        assertThat(findings())
                .singleElement()
                .asString()
                .contains(
                        "trigger-without-review: Interval 22 May 2014 08:10",
                        "QLD1",
                        "$50.00 to -$1,000.00",
                        "0 to 241 MW",
                        "indicative");

        events.add(new ReviewTriggered(at("08:05"), interval("08:10"), List.of(), false, null));
        assertThat(findings()).isEmpty();
    }

    @Test
    void aHalfHourIsCheckedOnlyAgainstAllSixOfItsFinalPrices() {
        List.of("08:05", "08:10", "08:15", "08:20").forEach(clock -> price(clock, "10"));
        price("08:25", "71");
        spot("08:30", "10");
        assertThat(findings()).isEmpty();

        price("08:30", "10");
        assertThat(findings())
                .singleElement()
                .asString()
                .startsWith("spot-price-mismatch")
                .contains("is $10.00", "prices is $20.17");

        events.add(new PriceRejected(at("08:28"), interval("08:25"), null, null));
        assertThat(findings()).isEmpty();
    }

    @Test
    void pricesConflictBeyondRoundingUnlessARejectionExplainsIt() {
        price("08:10", "49.53499");
        price("08:10", "49.53");
        assertThat(findings()).isEmpty();

        price("08:10", "49.54");
        assertThat(findings())
                .singleElement()
                .asString()
                .startsWith("conflicting-evidence")
                .contains("$49.53 and $49.54");

        events.add(new PriceRejected(at("08:20"), interval("08:10"), null, null));
        assertThat(findings()).isEmpty();
    }

    @Test
    void aPriceMayReachALimitButNotPassIt() {
        price("08:05", "13100");
        price("08:10", "13100.01");
        price("08:15", "-1000");
        price("08:20", "-1000.01");
        events.add(limits("2012-07-01", 12_900));
        assertThat(findings())
                .satisfiesExactly(
                        above -> assertThat(above)
                                .contains("price-outside-limits", "08:10", "above the cap of $13,100.00"),
                        below -> assertThat(below).contains("08:20", "below the floor of -$1,000.00"));

        events.add(limits("2013-07-01", 14_000));
        assertThat(findings()).singleElement().asString().contains("below the floor");
    }

    private static Event limits(String from, long cap) {
        return new PriceLimitsPublished(
                time(from), time(from), 1, BigDecimal.valueOf(cap), BigDecimal.valueOf(-1000), null);
    }

    private void violationWithResults() {
        events.add(new ViolationFlagged(
                at("08:05"),
                "synthetic",
                "overload",
                SecurityEvent.ViolationKind.CONTINGENCY,
                "a line",
                null,
                null,
                null));
        events.add(new ViolationCleared(at("08:14"), "synthetic", "overload"));
        for (String clock : List.of("08:05", "08:10", "08:15", "08:20")) {
            dispatch(
                    clock,
                    Map.of(),
                    Map.of(),
                    new ConstraintResult("IDLE", BigDecimal.ZERO, null, null, null),
                    new ConstraintResult("BOUND", BigDecimal.ONE.negate(), null, null, null),
                    new ConstraintResult("BROKEN", BigDecimal.ZERO, BigDecimal.ONE, null, null));
        }
    }

    @Test
    void anIdleEquationCountsWhileTheViolationIsOpen() {
        violationWithResults();
        events.add(new ConstraintInvoked(
                at("08:00"), "SET", interval("08:05"), List.of("IDLE", "BOUND", "BROKEN", "UNSEEN"), null));

        assertThat(findings())
                .singleElement()
                .asString()
                .startsWith("constraint-not-binding: Equation IDLE")
                .contains("2 intervals (22 May 2014 08:10 to 08:15)", "overload");
    }

    @Test
    void aSetKnownOnlyFromAemosTableMustBeInScopeByName() {
        violationWithResults();
        events.add(new InvocationPublished(at("08:00"), "SET", "1", interval("08:05"), null, true));
        events.add(new ConstraintSetDefined(at("07:00"), "SET", at("07:00"), 1, List.of("IDLE")));

        assertThat(findings()).isEmpty();
        assertThat(findings("SET")).hasSize(1);
    }
}
