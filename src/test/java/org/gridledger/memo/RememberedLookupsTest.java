package org.gridledger.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.app.Answer;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Facts;
import org.gridledger.log.ListedEvents;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.conditions.MarketConditions;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.interval.IntervalContext;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.report.text.TextRenderer;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.testing.SyntheticNotices;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lookups through the memo are held to those from the events alone. All commands here are synthetic. */
class RememberedLookupsTest {
    private static final DispatchInterval NINE = DispatchInterval.parse("2014-05-22 09:00");

    private LedgerEngine engine;

    @BeforeEach
    void open(@TempDir Path folder) {
        engine = Served.demoEngine(Cli.in(folder).ledger());
    }

    @AfterEach
    void close() {

        engine.close();
    }

    private byte[] remembered(DispatchInterval interval) {
        return remembered(interval, engine.ledger().size());
    }

    private byte[] remembered(DispatchInterval interval, long position) {
        return Answer.json(engine.ask(new IntervalQuery(interval), new Lookback(null, position)));
    }

    /** The very object, if the day was not worked out again. */
    private Object dayOf(DispatchInterval interval) {
        return engine.history(Lookback.LATEST).resultOf(new IntervalContext.NotifiedOn(interval.day()));
    }

    private byte[] projected(DispatchInterval interval, long position) {
        List<Recorded<Event>> events = engine.ledger().at(position).read(1, position);
        return Answer.json(new IntervalQuery(interval).answer(new History(new ListedEvents(events, position), null)));
    }

    private void record(String fields) {
        engine.submit(CommandSubmission.of(LogText.entries("{" + fields + "}")));
    }

    @Test
    void everyAnswerOfADayIsTheProjections() {
        for (int i = -144; i < 144; i++) {
            assertThat(remembered(NINE.plus(i)))
                    .isEqualTo(projected(NINE.plus(i), engine.ledger().size()));
        }
    }

    @Test
    void whatADaysLookupsShareIsWhatEachIntervalWouldReadAlone() {
        record("command: invoke-constraint, set: UNCLOSED, at: 2014-05-08 09:00, firstInterval: 2014-05-08 09:05");
        History history = new History(engine.ledger().at(engine.ledger().size()), null);
        Set<Integer> unclosedCounts = new HashSet<>();
        for (int i = -144; i < 200; i++) {
            IntervalRange alone = IntervalRange.of(NINE.plus(i));
            IntervalView view = new IntervalQuery(NINE.plus(i)).answer(history);

            assertThat(view.invocations()).isEqualTo(SetInvocations.during(history, alone));
            assertThat(view.unclosedInvocations()).isEqualTo(SetInvocations.unclosed(history, alone));
            assertThat(view.conditions().get())
                    .isEqualTo(MarketConditions.overlapping(history, alone, List.of()).stream()
                            .filter(condition -> condition.holds(alone.first()))
                            .toList());
            unclosedCounts.add(view.unclosedInvocations().size());
        }
        // The invocation stops being presumed in force during the day.
        assertThat(unclosedCounts).hasSizeGreaterThan(1);
    }

    @Test
    void aWriteElsewhereKeepsTheDayAndMovesItsPosition() {
        Object day = dayOf(NINE);
        record("command: trigger-mii-review, at: 1998-04-01 10:00, interval: 1998-04-01 10:00");

        assertThat(dayOf(NINE)).isSameAs(day);

        long size = engine.ledger().size();
        assertThat(remembered(NINE, size)).isEqualTo(projected(NINE, size));
    }

    @Test
    void aDeclarationInAnotherDaysIncidentDropsTheDay() {
        record(
                "command: open-incident, at: 1998-04-02 10:00, incident: other, title: Synthetic, from: 1998-04-01 09:00, to: 1998-04-01 10:00");
        remembered(NINE);
        record("command: declare-scheduling-error, at: 2014-06-01 10:00, incident: other, by: aemo, firstInterval: "
                + NINE + ", lastInterval: " + NINE);

        assertThat(new String(remembered(NINE), StandardCharsets.UTF_8))
                .contains("\"ground\":\"aemo-declaration\",\"incident\":\"other\"");
    }

    @Test
    void anEntryThatDeclaresNothingKeepsOtherDays() {
        DispatchInterval later = NINE.plus(100L * DispatchInterval.PER_DAY);
        Object day = dayOf(later);
        record(
                "command: record-check, at: 2014-05-23 10:00, incident: mt-piper-2014, check: Synthetic, result: followed");

        assertThat(dayOf(later)).isSameAs(day);

        long size = engine.ledger().size();
        assertThat(remembered(later, size)).isEqualTo(projected(later, size));
    }

    /** The threshold for 2014 is $197,100, which one half hour at $300,000 passes in an otherwise free week. */
    @Test
    void aPriceOfDaysEarlierDropsADayThatItPutsUnderAdministeredPricing() {
        DispatchInterval noon = DispatchInterval.parse("2014-03-10 12:00");
        engine.submit(CommandSubmission.of(LogText.entries(IntStream.rangeClosed(-9 * DispatchInterval.PER_DAY, 0)
                .mapToObj(noon::plus)
                .map(interval -> "- {command: publish-dispatch, at: " + interval.start() + ", interval: " + interval
                        + ", prices: {NSW1: 0}}\n")
                .collect(Collectors.joining()))));
        assertThat(new String(remembered(noon), StandardCharsets.UTF_8)).doesNotContain("administered-pricing");

        DispatchInterval earlier = noon.plus(-5L * DispatchInterval.PER_DAY);
        record("command: publish-dispatch, at: " + earlier.end() + ", interval: " + earlier
                + ", prices: {NSW1: 1800000}");

        assertThat(new String(remembered(noon), StandardCharsets.UTF_8)).contains("administered-pricing");
    }

    @Test
    void aResultThatReadTheLastEventIsNotCarriedToTheNext() {
        record Now() implements HistoryFunction<Long> {
            @Override
            public Long apply(History history) {
                return history.log().get(history.position()).orElseThrow().position();
            }
        }
        long before = engine.history(Lookback.LATEST).resultOf(new Now());
        record("command: trigger-mii-review, at: 2014-05-22 07:00, interval: 2014-05-22 07:00");

        assertThat(engine.history(Lookback.LATEST).resultOf(new Now())).isEqualTo(before + 1);
    }

    @Test
    void oneSettingBoundsTheMemo() {
        System.setProperty("gridledger.memo.mb", "1");
        try {
            Memo memo = new Memo(size -> new ListedEvents(List.of(), 0));
            IntStream.range(0, 100).forEach(key -> memo.constant(key, () -> List.of("x".repeat(100_000))));

            assertThat(memo.bytes()).isBetween(900_000L, 1L << 20);
            System.setProperty("gridledger.memo.mb", "1g");
            assertThatThrownBy(() -> new Memo(size -> new ListedEvents(List.of(), 0)))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("whole number of megabytes");
        } finally {
            System.clearProperty("gridledger.memo.mb");
        }
    }

    /** The intervals straddle midnight, where days are cut. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void noWriteLeavesAStaleAnswer(long seed) {
        Random random = new Random(seed);
        List<DispatchInterval> intervals =
                IntStream.range(178, 184).mapToObj(NINE::plus).toList();
        long start = engine.ledger().size();
        int compared = 0;
        for (int step = 0; step < 40; step++) {
            DispatchInterval at = intervals.get(random.nextInt(intervals.size()));
            long before = engine.ledger().size();
            List<String> choices = List.of(
                    "publish-dispatch, prices: {NSW1: " + step + "}, interval: " + at,
                    "trigger-mii-review, interval: " + at,
                    "reject-price, input: x, interval: " + at,
                    "confirm-price, interval: " + at,
                    "invoke-constraint, set: S, firstInterval: " + at,
                    "revoke-constraint, set: S, lastInterval: " + at,
                    "attest-reviews, firstInterval: " + at + ", lastInterval: " + at.plus(2),
                    "declare-scheduling-error, incident: mt-piper-2014, by: aemo, firstInterval: " + at
                            + ", lastInterval: " + at,
                    "retract, reason: x, target: " + (start + random.nextLong(before - start + 1)));
            try {
                record("at: " + at.end().plusSeconds(step) + ", command: "
                        + choices.get(random.nextInt(choices.size())));
            } catch (BadInput impossible) {
                continue;
            }
            long size = engine.ledger().size();
            for (DispatchInterval interval : intervals) {
                assertThat(remembered(interval, size)).isEqualTo(projected(interval, size));
                assertThat(remembered(interval, before)).isEqualTo(projected(interval, before));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(60);
    }

    @Test
    void aLookupListsUnclosedInvocationsOfThirtyDaysAndCountsTheRest() {
        // Thirty days before 22 May 2014 09:00 is 22 April 09:00.
        for (String first : List.of("2013-01-01 09:00", "2014-04-22 08:55", "2014-04-22 09:00", "2014-05-01 09:00")) {
            record("command: invoke-constraint, set: S" + first.replaceAll("\\D", "") + ", at: " + first
                    + ", firstInterval: " + first);
        }
        IntervalView view = engine.ask(new IntervalQuery(NINE), Lookback.LATEST);

        assertThat(view.unclosedInvocations())
                .extracting(SetInvocation::set)
                .containsExactly("S201404220900", "S201405010900");
        assertThat(view.unclosedListedFrom()).isEqualTo(DispatchInterval.parse("2014-04-22 09:00"));
        assertThat(view.earlierUnclosedInvocations()).isEqualTo(2);
        assertThat(TextRenderer.render(
                        QueryCatalog.named("interval")
                                .map(question -> present(question, view))
                                .orElseThrow(),
                        200))
                .contains("Not listed: 2 invocations from before interval 22 Apr 2014 09:00");
    }

    private static <V extends View> Document present(QueryDefinition<V> question, View view) {
        return question.presenter().apply(question.view().cast(view));
    }

    /** The correction has no tag in common with what the lookup read. */
    @Test
    void aCorrectedEquationsNameReachesADeclarationThatUsedIt() {
        String equation =
                "command: define-equation, at: 2014-01-01, relation: at-most, units: {U1: 1}, rhs: {constant: 3}, equation: ";
        record("id: typo, " + equation + "SYNTHETIC_OLD");
        record(
                "command: declare-scheduling-error, at: 2014-06-01 10:00, incident: mt-piper-2014, by: aemo, whenBinding: SYNTHETIC_OLD, firstInterval: "
                        + NINE + ", lastInterval: " + NINE);
        assertThat(new String(remembered(NINE), StandardCharsets.UTF_8)).contains("SYNTHETIC_OLD");

        record("command: correct, at: 2014-06-02 10:00, target: typo, reason: Typo, replacement: {" + equation
                + "SYNTHETIC_NEW}");

        assertThat(new String(remembered(NINE), StandardCharsets.UTF_8))
                .contains("SYNTHETIC_NEW")
                .doesNotContain("SYNTHETIC_OLD");
    }

    @Test
    void aemosRetractionOfANoticeReachesTheInvocationThatWasReadFromIt() {
        publish(
                SyntheticNotices.notice(
                        900_001,
                        "2014-05-22 08:00",
                        "Reclassification of a Non-Credible Contingency Event: Alpha - Beta lines in TAS1",
                        "AEMO has reclassified it as a credible contingency event.\nRegion: TAS1\nDuration: 22/05/2014 08:00 until further notice\nConstraint set(s) invoked: T-ALBE"));
        assertThat(engine.ask(new IntervalQuery(NINE), Lookback.LATEST)
                        .constraintSets()
                        .get())
                .contains("T-ALBE");

        publish(SyntheticNotices.notice(
                905_000, "2014-09-01 08:00", "Retraction", "Market Notice 900001 was published in error."));

        assertThat(engine.ask(new IntervalQuery(NINE), Lookback.LATEST)
                        .constraintSets()
                        .get())
                .doesNotContain("T-ALBE");
    }

    private void publish(List<Event> events) {
        Facts.publish(
                engine.ledger(),
                events.stream()
                        .map(event -> Facts.fromFile(event, "synthetic.txt"))
                        .toList(),
                false);
    }
}
