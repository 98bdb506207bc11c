package org.gridledger.projections.wem.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.WemLog.GENERATOR_X;
import static org.gridledger.testing.WemLog.figures;
import static org.gridledger.testing.WemLog.history;
import static org.gridledger.testing.WemLog.outage;
import static org.gridledger.testing.WemLog.time;

import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacilityQueryTest {
    private static final String FIFTY_OUT = outage("a", "planned", "10:00", "11:00", "deratingMw: 50");

    @ParameterizedTest
    @CsvSource({"25, no 90 30", "41, no 90 30", "41.1, yes 87.3 27.3", "43, yes 87.3 27.3"})
    void theObligationIsAdjustedOnlyAbove41Degrees(String celsius, String expected) {
        FacilityInterval at = first(GENERATOR_X, FIFTY_OUT, temperature("2020-01-10", celsius));

        assertThat(figures(at.above41(), at.obligationMw(), at.capacityAdjustedMw()))
                .isEqualTo(expected);
        assertThat(at.remainingCapacityMw()).isEqualByComparingTo("60");
        assertThat(at.evidence()).map(Evidence::position).containsExactly(1L, 2L, 3L);
    }

    @Test
    void aHotDayRunsFromEightToEight() {
        History history = history(GENERATOR_X, temperature("2020-01-09", "43"));

        FacilityView view = new FacilityQuery("X", time("07:30"), time("08:30")).answer(history);

        assertThat(view.intervals())
                .map(at -> figures(at.above41(), at.obligationMw()))
                .containsExactly("yes 87.3", "unknown 90");
        assertThat(view.missing()).singleElement().asString().contains("temperature", "assume");
    }

    @Test
    void aHotDayWithoutTheTwoCapacitiesIsUnknown() {
        FacilityInterval at =
                first(GENERATOR_X.replace("capacityAt45Mw: 97,", ""), FIFTY_OUT, temperature("2020-01-10", "43"));

        assertThat(figures(at.remainingCapacityMw(), at.obligationMw(), at.capacityAdjustedMw()))
                .isEqualTo("60 - -");
    }

    @Test
    void withoutStandingDataOnlyTheOutagesAreKnown() {
        FacilityInterval at = first(FIFTY_OUT);

        assertThat(figures(at.outageMw(), at.remainingCapacityMw(), at.capacityAdjustedMw()))
                .isEqualTo("50 - -");
    }

    @Test
    void standingDataAndDeratingsAreByInterval() {
        FacilityView view = view(
                GENERATOR_X,
                GENERATOR_X.replace("110", "120") + ", from: 2020-01-10 10:30",
                outage(
                        "a",
                        "planned",
                        "10:00",
                        "11:00",
                        "deratingMw: 50, intervals: [{interval: 2020-01-10 10:30, deratingMw: 15}]"));

        assertThat(view.intervals())
                .map(at -> figures(at.outageMw(), at.remainingCapacityMw(), at.capacityAdjustedMw()))
                .containsExactly("50 60 30", "15 105 0", "0 120 0", "0 120 0");
    }

    @ParameterizedTest
    @CsvSource({"30, 0, 50 50 60", "30, 20, 30 50 60", "50, 20, 0 20 90", "-1, 0, 110 110 0"})
    void theMeterGivesWhatOtherOutagesDoNotExplain(String sentOutMwh, String plannedMw, String expected) {
        FacilityView view = view(
                GENERATOR_X,
                outage("p", "planned", "10:00", "11:00", "deratingMw: " + plannedMw),
                outage("f", "forced", "10:00", "11:00", "fromMeter: true"),
                "record-metered-energy, at: 2020-01-10 11:00, facility: X, interval: 2020-01-10 10:00, sentOutMwh: "
                        + sentOutMwh);

        assertThat(view.intervals().subList(0, 2))
                .map(at -> figures(at.forcedMw(), at.outageMw(), at.remainingCapacityMw()))
                .containsExactly(expected, "- - -");
        assertThat(view.rates().leftOutIntervals()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"20, 3.9, 4 false -", "20, 4, 4 true -", "100, 5.9, 6 false -", "100, 6, 6 true -"})
    void aNonScheduledGeneratorHasAThresholdAndNoAdjustment(String capacity, String out, String expected) {
        FacilityInterval at = first(windFarm(capacity), outage("a", "forced", "10:00", "11:00", "deratingMw: " + out));

        assertThat(figures(at.materialityThresholdMw(), at.material(), at.capacityAdjustedMw()))
                .isEqualTo(expected);
    }

    @Test
    void ratesUseAdjustedQuantitiesOnlyForAScheduledGenerator() {
        String forced = outage("f", "forced", "10:30", "11:30", "deratingMw: 29");
        OutageRates scheduled = view(GENERATOR_X, FIFTY_OUT, forced).rates();
        OutageRates wind = view(windFarm("100"), FIFTY_OUT, forced).rates();

        // Of 4 x 90 MW: planned 30 + 50, and forced 9 + 9. Of 4 x 100 MW: planned 50 + 50, and forced 29 + 29.
        assertThat(figures(
                        scheduled.plannedPercent().value(),
                        scheduled.forcedPercent().value()))
                .isEqualTo("22.222222 5");
        assertThat(figures(wind.plannedPercent().value(), wind.forcedPercent().value()))
                .isEqualTo("25 14.5");
    }

    @Test
    void moreThanTheCapacityIsAFinding() {
        FacilityView over = view(GENERATOR_X, FIFTY_OUT, outage("f", "forced", "10:30", "11:30", "deratingMw: 61"));
        FacilityView exactly = view(GENERATOR_X, FIFTY_OUT, outage("f", "forced", "10:30", "11:30", "deratingMw: 60"));

        assertThat(over.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo("outages-exceed-capacity");
            assertThat(finding.message()).contains("10:30 to 11:00 AWST", " 1 MW more");
        });
        assertThat(over.intervals().get(1).remainingCapacityMw()).isZero();
        assertThat(exactly.findings()).isEmpty();
    }

    @Test
    void anAmendmentCountsFromWhenItWasMade() {
        History history = history(
                GENERATOR_X,
                FIFTY_OUT,
                "amend-facility-outage, at: 2020-01-12 09:00, outage: a, deratingMw: 70, to: 2020-01-10 10:30");
        FacilityQuery query = new FacilityQuery("X", time("10:00"), time("11:00"));

        assertThat(query.answer(history).intervals())
                .map(at -> figures(at.outageMw()))
                .containsExactly("70", "0");
        assertThat(query.answer(history.asOf(time("23:00"))).intervals())
                .map(at -> figures(at.outageMw()))
                .containsExactly("50", "50");
    }

    @Test
    void aDisallowedConsequentialOutageCountsAsForced() {
        FacilityView view = view(
                GENERATOR_X,
                outage("c", "consequential", "10:00", "11:00", "deratingMw: 50"),
                "disallow-outage-limits, at: 2020-01-12 09:00, outage: c, from: 2020-01-10 10:30, reasons: synthetic");

        assertThat(view.intervals().subList(0, 2))
                .map(at -> figures(at.consequentialMw(), at.forcedMw()))
                .containsExactly("50 0", "0 50");
        assertThat(view.findings())
                .filteredOn(finding -> finding.code().equals("missing-estimates"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("10:00 to 10:30");
    }

    private static String windFarm(String capacity) {
        return "register-facility, at: 2020-01-01 08:00, facility: X, type: non-scheduled, capacityCredits: 5, maxSentOutMw: "
                + capacity;
    }

    private static String temperature(String day, String celsius) {
        return "record-temperature, at: 2020-01-11 08:00, facility: X, day: " + day + ", maxCelsius: " + celsius;
    }

    private static FacilityView view(String... lines) {
        return new FacilityQuery("X", time("10:00"), time("12:00")).answer(history(lines));
    }

    private static FacilityInterval first(String... lines) {
        return view(lines).intervals().get(0);
    }
}
