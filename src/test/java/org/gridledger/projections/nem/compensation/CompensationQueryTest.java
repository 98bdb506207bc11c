package org.gridledger.projections.nem.compensation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Histories.historyOf;
import static org.gridledger.testing.Histories.time;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.CompensationEvent.ClaimInputsSet;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.CompensationEvent.ClaimTotalsAgreed;
import org.gridledger.events.CompensationEvent.CompensationAwarded;
import org.gridledger.events.CompensationEvent.FundBalanceRecorded;
import org.gridledger.events.CompensationEvent.RerunRecorded;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.Declarer;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Finding;
import org.gridledger.projections.nem.compensation.CompensationView.Basis;
import org.junit.jupiter.api.Test;

/** A synthetic claim. With these inputs, each 12 MW forgone at $100 is $90 of revenue and $40 of fuel. */
class CompensationQueryTest {
    private static final OffsetDateTime LODGED = time("2010-09-01");
    private static final Event OPENED =
            new IncidentOpened(LODGED, "i", "Synthetic", at("10:00"), at("12:00"), List.of(), List.of(), null);
    private static final Event CLAIM = new ClaimLodged(LODGED, "c", "i", "A", "U", Region.SA1, new BigDecimal("50"));
    private static final Event INPUTS =
            new ClaimInputsSet(LODGED, "c", at("00:00"), new BigDecimal("0.9"), BigDecimal.TEN, new BigDecimal("4"));

    @Test
    void anIntervalIsPricedAtItsHalfHourAndGainsOffsetLosses() {
        var view = claim(
                INPUTS,
                declared("10:30", "10:35"),
                spot("10:30", 100),
                spot("11:00", 200),
                rerun("10:30", 12),
                rerun("10:35", -6));

        assertThat(view.intervals().get())
                .extracting(row -> row.loss().intValueExact())
                .containsExactly(50, -70);
        assertThat(view.loss().value()).isEqualTo("-20.00");
        assertThat(view.basis()).isEqualTo(Basis.INTERVALS);
        assertThat(view.missing()).isEmpty();
        assertThat(view.findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("$70.00 below");
    }

    @Test
    void aMissingInputIsNamedAndNeverTakenAsZero() {
        var noGas = new ClaimInputsSet(LODGED, "c", at("00:00"), new BigDecimal("0.9"), BigDecimal.TEN, null);
        var withoutGas = claim(noGas, declared("10:30", "10:30"), spot("10:30", 100), rerun("10:30", 12));
        var withoutPrice =
                claim(INPUTS, declared("10:30", "10:35"), spot("10:30", 100), rerun("10:30", 12), rerun("10:35", 12));

        assertThat(withoutGas.lostRevenue().value()).isEqualTo("90.00");
        assertThat(withoutGas.loss().value()).isNull();
        assertThat(withoutGas.missing())
                .singleElement()
                .asString()
                .startsWith("The gas price for 1 interval (13 Jan 2010 10:30)");
        assertThat(withoutPrice.avoidedFuel().value()).isEqualTo("80.00");
        assertThat(withoutPrice.loss().value()).isNull();
        assertThat(withoutPrice.missing())
                .singleElement()
                .asString()
                .startsWith("The SA1 spot price for 1 interval (13 Jan 2010 10:35)");
        assertThat(withoutPrice.findings()).isEmpty();
    }

    @Test
    void anIntervalOutsideTheErrorEarnsNothingAndNeedsNoPrice() {
        var view =
                claim(INPUTS, declared("10:30", "10:30"), spot("10:30", 100), rerun("10:30", 12), rerun("10:35", 12));

        assertThat(view.loss().value()).isEqualTo("50.00");
        assertThat(view.missing()).isEmpty();
        assertThat(view.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo("claim-outside-error");
            assertThat(finding.message()).contains("1 interval (13 Jan 2010 10:35)");
        });
    }

    @Test
    void withNoErrorOnRecordTheLossIsUnknown() {
        var view = claim(INPUTS, spot("10:30", 100), rerun("10:30", 12));

        assertThat(view.loss().value()).isNull();
        assertThat(view.missing()).singleElement().asString().contains("declare-scheduling-error");
        assertThat(view.findings()).extracting(Finding::code).containsExactly("claim-outside-error");
    }

    @Test
    void aRejectedPriceIsAnErrorAndItsReplacementSettles() {
        List<Event> events = new ArrayList<>(List.of(
                INPUTS, rerun("10:30", 12), new PriceRejected(at("10:40"), interval("10:30"), "a meter", null)));
        IntervalRange.of(interval("10:05"), interval("10:30"))
                .intervals()
                .forEach(each -> events.add(new DispatchPublished(
                        each.start(),
                        each,
                        false,
                        Map.of(
                                Region.SA1,
                                RegionPrice.of(BigDecimal.valueOf(each.equals(interval("10:30")) ? 9000 : 100))),
                        Map.of(),
                        List.of(),
                        false,
                        Map.of(),
                        false,
                        false)));

        var view = claim(events.toArray(Event[]::new));

        assertThat(view.loss().value()).isEqualTo("50.00");
        assertThat(view.notes()).singleElement().asString().contains("dispatch prices give it");
    }

    @Test
    void anAffectedIntervalThatWasNotRerunIsNamed() {
        var view = claim(INPUTS, declared("10:25", "10:30"), spot("10:30", 100), rerun("10:30", 12));

        assertThat(view.basis()).isEqualTo(Basis.RERUN_INTERVALS_ONLY);
        assertThat(view.missing())
                .singleElement()
                .asString()
                .startsWith("Re-run quantities for 1 interval (13 Jan 2010 10:25)");
    }

    @Test
    void agreedTotalsStandUntilTheWorkingIsWhole() {
        Event agreed = new ClaimTotalsAgreed(LODGED, "c", new BigDecimal("500"), new BigDecimal("100"));
        Event error = declared("10:25", "10:30");

        assertThat(claim(agreed, INPUTS, error, spot("10:30", 100), rerun("10:30", 12))
                        .loss()
                        .value())
                .isEqualTo("400.00");
        assertThat(claim(agreed, INPUTS, error, spot("10:30", 100), rerun("10:30", 12), rerun("10:25", 0))
                        .loss()
                        .value())
                .isEqualTo("50.00");
    }

    @Test
    void anInputHoldsFromTheIntervalThatStartsAtItsTimeWheneverItWasEntered() {
        var dearer = new ClaimInputsSet(LODGED.minusDays(9), "c", at("10:25"), null, null, new BigDecimal("5"));

        var view = claim(
                dearer, INPUTS, declared("10:25", "10:30"), spot("10:30", 100), rerun("10:25", 12), rerun("10:30", 12));

        assertThat(view.intervals().get())
                .extracting(row -> row.avoidedFuel().intValueExact())
                .containsExactly(40, 50);
    }

    @Test
    void doubtsAreNoted() {
        var lastYears = new ClaimInputsSet(
                LODGED, "c", time("2009-06-30"), new BigDecimal("0.9"), BigDecimal.TEN, new BigDecimal("4"));

        var view = claim(
                lastYears,
                declared("10:30", "10:30"),
                spot("10:30", 100),
                rerun("10:30", 24),
                new RerunRecorded(
                        LODGED.plusDays(1), "c", interval("10:30"), new BigDecimal("112"), new BigDecimal("100")),
                new Amendment.Disputed(LODGED, 3, "too high"));

        assertThat(view.loss().value()).isEqualTo("50.00");
        assertThat(String.join("\n", view.notes()))
                .contains("earlier financial year", "several re-runs", "Event #3 still counts, but #8 disputes it");
    }

    @Test
    void twoRerunsWithOneTimeConflictWhicheverIsEnteredFirst() {
        var one = claim(INPUTS, declared("10:30", "10:30"), spot("10:30", 100), rerun("10:30", 24), rerun("10:30", 12));
        var other =
                claim(INPUTS, declared("10:30", "10:30"), spot("10:30", 100), rerun("10:30", 12), rerun("10:30", 24));

        assertThat(one.loss().value()).isNotNull().isEqualTo(other.loss().value());
        assertThat(List.of(one, other))
                .allSatisfy(view ->
                        assertThat(view.findings()).extracting(Finding::code).contains("conflicting-evidence"));
    }

    @Test
    void theFundIsItsLastBalanceLessTheAwardsSince() {
        var view = claim(
                balance("2010-08-01", 999),
                award("2010-08-15", "paid-already", 7),
                balance("2010-09-01", 100),
                award("2010-09-15", "other", 60),
                award("2010-10-01", "c", 50),
                award("2010-10-02", "later", 5),
                balance("2010-11-01", 888));

        assertThat(view.fundBalanceBefore()).isEqualTo("40.00");
        assertThat(view.fundBalanceAfter()).isEqualTo("-10.00");
        assertThat(view.findings())
                .filteredOn(finding -> finding.code().equals("award-exceeds-fund"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("$10.00 above");
        assertThat(claim(balance("2010-09-01", 50), award("2010-10-01", "c", 50))
                        .findings())
                .extracting(Finding::code)
                .doesNotContain("award-exceeds-fund");
    }

    @Test
    void aBalanceAfterTheAwardSaysNothingOfTheFundBeforeIt() {
        var view = claim(award("2010-10-01", "c", 50), balance("2010-11-01", 888));

        assertThat(view.fundBalanceAfter()).isNull();
        assertThat(view.missing()).anyMatch(lack -> lack.contains("record-fund-balance"));
    }

    /** The reference works in whole tenths of a cent an hour, and divides once. */
    @Test
    void anyScheduleInAnyOrderIsRoundedOnce() {
        Random random = new Random(7);
        for (int trial = 0; trial < 50; trial++) {
            List<Event> events = new ArrayList<>(List.of(INPUTS, declared("10:05", "10:30")));
            int price = random.nextInt(2000) - 1000;
            long tenthsOfCents = 0;
            for (int minute = 5; minute <= 30; minute += 5) {
                int mw = random.nextInt(200) - 100;
                events.add(rerun(LocalTime.of(10, minute).toString(), mw));
                tenthsOfCents += mw * (900L * price - 40_000);
            }
            events.add(spot("10:30", price));
            Collections.shuffle(events, random);
            long cents = Long.signum(tenthsOfCents) * ((Math.abs(tenthsOfCents) + 60) / 120);

            assertThat(claim(events.toArray(Event[]::new)).loss().value()).isEqualTo(BigDecimal.valueOf(cents, 2));
        }
    }

    private static CompensationView claim(Event... events) {
        return new CompensationQuery("c")
                .answer(historyOf(Stream.concat(Stream.of(OPENED, CLAIM), Stream.of(events))
                        .toList()));
    }

    private static OffsetDateTime at(String clock) {
        return time("2010-01-13 " + clock);
    }

    private static DispatchInterval interval(String clock) {
        return DispatchInterval.ending(at(clock));
    }

    private static Event declared(String first, String last) {
        return new SchedulingErrorDeclared(LODGED, "i", Declarer.AEMO, interval(first), interval(last), null);
    }

    private static Event spot(String clock, int price) {
        return new SpotPricePublished(
                at(clock),
                TradingInterval.ending(at(clock)),
                Map.of(Region.SA1, BigDecimal.valueOf(price)),
                Map.of(),
                false);
    }

    private static Event rerun(String clock, int shortfallMw) {
        return new RerunRecorded(
                LODGED, "c", interval(clock), BigDecimal.valueOf(100L + shortfallMw), BigDecimal.valueOf(100));
    }

    private static Event balance(String day, int dollars) {
        return new FundBalanceRecorded(time(day), time(day), BigDecimal.valueOf(dollars));
    }

    private static Event award(String day, String claim, int dollars) {
        return new CompensationAwarded(time(day), claim, BigDecimal.valueOf(dollars), null, null, null);
    }
}
