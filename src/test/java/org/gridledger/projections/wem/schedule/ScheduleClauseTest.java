package org.gridledger.projections.wem.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.WemLog.GENERATOR_X;
import static org.gridledger.testing.WemLog.figures;
import static org.gridledger.testing.WemLog.history;
import static org.gridledger.testing.WemLog.outage;
import static org.gridledger.testing.WemLog.time;

import java.math.BigDecimal;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from the clauses' text. */
class ScheduleClauseTest {
    @Provide
    Arbitrary<BigDecimal> mwh() {
        return Arbitraries.integers().between(-2000, 2000).map(tenths -> BigDecimal.valueOf(tenths, 1));
    }

    @Property(seed = "2010", tries = 500)
    void theAdjustedQuantityIsTheNearestOneThatTheFacilityCouldHaveMet(
            @ForAll("mwh") BigDecimal initq,
            @ForAll("mwh") BigDecimal consumable,
            @ForAll("mwh") BigDecimal suppliable,
            @ForAll("mwh") BigDecimal msq) {
        BigDecimal cmax = consumable.abs().negate();
        BigDecimal smax = suppliable.abs();
        BigDecimal least = cmax.min(msq);
        BigDecimal most = smax.max(msq);

        BigDecimal adjusted = ScheduleClause.adjusted(initq, cmax, smax, msq);

        assertThat(adjusted).isBetween(least, most);
        assertThat(adjusted)
                .isEqualByComparingTo(initq.compareTo(least) < 0 ? least : initq.compareTo(most) > 0 ? most : initq);
    }

    @Property(seed = "23", tries = 500)
    void reliefNeverWidensTheDeviation(
            @ForAll boolean instructed,
            @ForAll("mwh") BigDecimal initq,
            @ForAll("mwh") BigDecimal limit,
            @ForAll("mwh") BigDecimal msq,
            @ForAll("mwh") BigDecimal margin) {
        BigDecimal tolerance = margin.abs().movePointLeft(1);
        BigDecimal adjusted = ScheduleClause.adjusted(initq, limit.abs().negate(), limit.abs(), msq);

        assertThat(DispatchSchedule.of(instructed, adjusted, msq, tolerance)
                        .deviationMwh()
                        .abs())
                .isLessThanOrEqualTo(DispatchSchedule.of(instructed, initq, msq, tolerance)
                        .deviationMwh()
                        .abs());
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # type            | case                    | instructed | INITQ | MSQ | CMAX | SMAX | without, with, relief
            scheduled         | full                    | false |  50 |   0 |   0 |  0 | 48 (a)(ii) 0 (a)(i) 48
            scheduled         | partial, short          | false |  50 |  20 |   0 | 30 | 48 (a)(ii) 28 (a)(ii) 20
            scheduled         | partial, in tolerance   | false |  50 |  29 |   0 | 30 | 48 (a)(ii) 29 (a)(ii) 19
            scheduled         | SMAX underestimated     | false |  50 |  35 |   0 | 30 | 48 (a)(ii) 35 (a)(i) 13
            scheduled         | plan unaffected, over   | false |  20 |  25 |   0 | 30 | 22 (a)(i) 22 (a)(i) 0
            scheduled         | plan unaffected, near   | false |  20 |  21 |   0 | 30 | 21 (a)(i) 21 (a)(i) 0
            scheduled         | full, drawing power     | false |  50 |  -3 |   0 |  0 | 48 (a)(ii) -2 (a)(ii) 50
            scheduled         | full                    | true  |  50 |   0 |   0 |  0 | 50 (b)(ii) 0 (b)(i) 50
            scheduled         | full, drawing power     | true  |  50 |  -3 |   0 |  0 | 50 (b)(ii) 0 (b)(ii) 50
            scheduled         | partial, at tolerance   | true  |  50 |  28 |   0 | 30 | 50 (b)(ii) 28 (b)(i) 22
            scheduled         | partial, past tolerance | true  |  50 | 27.9|   0 | 30 | 50 (b)(ii) 30 (b)(ii) 20
            scheduled         | unaffected, at tolerance| true  |  20 |  22 |   0 | 30 | 22 (b)(i) 22 (b)(i) 0
            dispatchable-load | full                    | false | -40 |   0 |   0 |  0 | -38 (a)(i) 0 (a)(i) 38
            dispatchable-load | partial, short          | false | -40 | -10 | -20 |  0 | -38 (a)(i) -18 (a)(i) 20
            dispatchable-load | CMAX underestimated     | false | -40 | -25 | -20 |  0 | -38 (a)(i) -25 (a)(i) 13
            dispatchable-load | plan unaffected, over   | false | -10 | -15 | -20 |  0 | -12 (a)(ii) -12 (a)(ii) 0
            dispatchable-load | full, yet consuming     | false |   0 |  -1 |   0 |  0 | -1 (a)(ii) -1 (a)(ii) 0
            dispatchable-load | full                    | true  | -40 |   0 |   0 |  0 | -40 (b)(ii) 0 (b)(i) 40
            dispatchable-load | full, supplying         | true  | -40 |   3 |   0 |  0 | -40 (b)(ii) 0 (b)(ii) 40
            dispatchable-load | partial, at tolerance   | true  | -40 | -18 | -20 |  0 | -40 (b)(ii) -18 (b)(i) 22
            dispatchable-load | partial, past tolerance | true  | -40 | -10 | -20 |  0 | -40 (b)(ii) -20 (b)(ii) 20
            """)
    void eachBranchWithATwoMwhTolerance(
            String type,
            String name,
            boolean instructed,
            String initq,
            String msq,
            String cmax,
            String smax,
            String expected) {
        ScheduledInterval at = scheduled(
                GENERATOR_X.replace("scheduled", type),
                instructed
                        ? reading("dispatch-instruction", "instructedMwh: " + initq)
                        : reading("resource-plan", "plannedMwh: " + initq),
                reading("metered-energy", "sentOutMwh: " + msq),
                consequential("c"),
                estimate("c", cmax, smax));

        assertThat(results(at)).isEqualTo(expected);
    }

    @Test
    void theLossFactorAppliesToTheToleranceOnlyUnderAnInstruction() {
        String standing = GENERATOR_X.replace("lossFactor: 1", "lossFactor: 0.9");
        String plan = reading("resource-plan", "plannedMwh: 50");
        String instruction =
                reading("dispatch-instruction", "instructedMwh: 40, networkControlMwh: 6, balancingSupportMwh: 4");

        // 50 x 0.9 = 45, less the whole 2.
        assertThat(results(scheduled(standing, plan, reading("metered-energy", "sentOutMwh: 40"))))
                .isEqualTo("43 (a)(ii) 43 (a)(ii) 0");
        // 43.1 is within 2 of 45, but not within 1.8; 48 x 0.9 = 43.2 is.
        assertThat(results(scheduled(
                        standing,
                        plan,
                        instruction,
                        reading("metered-energy", "sentOutMwh: 48, meteredScheduleMwh: 43.1"))))
                .isEqualTo("45 (b)(ii) 45 (b)(ii) 0");
        assertThat(results(scheduled(standing, plan, instruction, reading("metered-energy", "sentOutMwh: 48"))))
                .isEqualTo("43.2 (b)(i) 43.2 (b)(i) 0");
    }

    @Test
    void systemManagementsDecisionGovernsTheRelief() {
        assertThat(results(halfMet(estimate("c", "0", "20")))).isEqualTo("48 (a)(ii) 20 (a)(i) 28");
        assertThat(results(halfMet(
                        estimate("c", "0", "20"),
                        "replace-outage-limits, at: 2020-01-12 09:00, outage: c, smaxMwh: 40, reasons: r")))
                .isEqualTo("48 (a)(ii) 38 (a)(ii) 10");
        assertThat(results(halfMet(
                        estimate("c", "0", "20"),
                        "disallow-outage-limits, at: 2020-01-12 09:00, outage: c, reasons: r")))
                .isEqualTo("48 (a)(ii) 48 (a)(ii) 0");
    }

    @Test
    void theTightestOfTwoOutagesLimitsCounts() {
        assertThat(halfMet(estimate("c", "-5", "30"), consequential("d"), estimate("d", "-1", "40")))
                .extracting(at -> figures(at.cmaxMwh(), at.smaxMwh()))
                .isEqualTo("-1 30");
    }

    @Test
    void whatIsMissingLeavesTheResultUnknown() {
        ScheduledInterval unestimated = halfMet();
        ScheduledInterval bare = scheduled(consequential("c"), estimate("c", "0", "20"));

        assertThat(figures(
                        unestimated.withoutRelief().scheduleMwh(), unestimated.withRelief(), unestimated.reliefMwh()))
                .isEqualTo("48 - -");
        assertThat(unestimated.missing()).containsExactly("CMAX of c", "SMAX of c");
        assertThat(bare.withoutRelief()).isNull();
        assertThat(bare.missing())
                .containsExactly("loss factor", "resource plan", "metered energy", "dispatch tolerance");
    }

    private static ScheduledInterval halfMet(String... more) {
        Stream<String> start = Stream.of(
                GENERATOR_X,
                reading("resource-plan", "plannedMwh: 50"),
                reading("metered-energy", "sentOutMwh: 20"),
                consequential("c"));
        return scheduled(Stream.concat(start, Stream.of(more)).toArray(String[]::new));
    }

    private static String consequential(String name) {
        return outage(name, "consequential", "10:00", "10:30", "deratingMw: 50");
    }

    private static String estimate(String outage, String cmax, String smax) {
        return "estimate-outage-limits, at: 2020-01-11 09:00, outage: " + outage + ", cmaxMwh: " + cmax + ", smaxMwh: "
                + smax;
    }

    private static String reading(String kind, String fields) {
        return "record-" + kind + ", at: 2020-01-10 11:00, facility: X, interval: 2020-01-10 10:00, " + fields;
    }

    private static ScheduledInterval scheduled(String... lines) {
        return new ScheduleQuery("X", time("10:00"), time("10:30"))
                .answer(history(lines))
                .intervals()
                .get(0);
    }

    private static String results(ScheduledInterval at) {
        return figures(
                        at.withoutRelief().scheduleMwh(),
                        at.withoutRelief().clause(),
                        at.withRelief().scheduleMwh(),
                        at.withRelief().clause(),
                        at.reliefMwh())
                .replace("6.15.1", "");
    }
}
