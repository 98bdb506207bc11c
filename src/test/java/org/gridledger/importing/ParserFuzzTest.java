package org.gridledger.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.gridledger.events.Event;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.conditions.ConditionsQuery;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.testing.Histories;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mangled input to each parser that we wrote ends in an answer or a refusal. Every notice here is invented. */
class ParserFuzzTest {
    /** Far more than a batch of trials needs. It is there to catch a pattern that backtracks without end. */
    private static final Duration STUCK = Duration.ofSeconds(60);

    private static final int TRIALS_TIMED_TOGETHER = 100;

    private static final List<String> PIECES = List.of(
            "\"",
            "\"\"",
            ",",
            ";",
            ":",
            "/",
            "-",
            "+",
            ".",
            "(",
            "$",
            " ",
            "\t",
            "\n",
            "\r",
            "\0",
            "\u00a0",
            "\ufeff",
            "ı",
            "٣",
            "0",
            "00",
            "24",
            "31",
            "60",
            "2400",
            "9999",
            "99999999999999999999",
            "1e999999999",
            "29 February",
            "30/02/2025",
            "pm",
            "Z",
            "+99:99",
            "AWST",
            "hrs",
            " from ",
            " to ",
            " and ",
            " until ",
            " interval ",
            " MW ",
            "LOR9",
            "NSW",
            "Market Notice ",
            "cancelled");

    private static final String NOTICE = """
            MARKET NOTICE
            Creation Date : 04/03/2025 14:10:07
            Notice ID : 900001
            Notice Type ID : MARKET SYSTEMS
            External Reference : %s
            Reason :
            %s
            END OF REPORT
            """;

    enum Parser {
        CSV(1500, "a,\"b,\"\"c\"\"\",1.5\r\nd,\"e\nf\",\n", "I,DISPATCH,PRICE\nD, é ,\"2025/03/01 10:05:00\""),
        TIME(
                5000,
                "2025-03-04 08:05",
                "2025-03-04T08:05:30.250+10:00",
                "4/03/2025 8:05 pm",
                "4 March 2025 0805 hrs",
                "2025/03/04 24:00:00",
                "2025-03-04",
                "4-Mar-2025 08:00 AWST"),
        NOTICES(
                700,
                notice(
                        "Actual Lack Of Reserve Level 2 (LOR2) in the NSW Region - 04/03/2025",
                        "An Actual LOR2 condition has been declared for the NSW region from 1400 hrs. The Actual LOR2 condition is forecast to exist until 1730 hrs. The capacity reserve required is 700 MW. The minimum capacity reserve available is 512 MW."),
                notice(
                        "STPASA - Forecast Lack Of Reserve Level 1 (LOR1) in the SA Region on 05/03/2025",
                        "AEMO declares a Forecast LOR1 condition for the SA region for the following period: [1.] From 1730 hrs 05/03/2025 to 1900 hrs 05/03/2025."),
                notice(
                        "Cancellation of the Actual LOR2 in the NSW region",
                        "The Actual LOR2 Condition in the NSW Region advised in Market Notice No.899999 is cancelled at 1405 hrs 04/03/2025."),
                notice(
                        "Prices for interval 04-Mar-2025 14:10 are subject to review",
                        "AEMO is reviewing the Trading Interval 04-Mar-2025 14:10 for Manifestly Incorrect Inputs."),
                notice(
                        "Administered Price Period declared in NSW",
                        "An administered price period will commence at the trading interval starting 1415 hrs on 4 March 2025, and the administered price cap of $600/MWh will apply to energy."),
                notice(
                        "Declaration of electricity market suspension",
                        "AEMO has declared the spot market suspended in South Australia with effect from Trading Interval 1405 on 4 March 2025 until further notice."),
                notice(
                        "Direction - VIC region 04/03/2025",
                        "AEMO has issued a direction to a participant in the VIC region. The direction was issued at 1350 hrs 04/03/2025, with effect from 1400 hrs. AEMO declares all trading intervals from the interval ending 1405 to be intervention trading intervals."),
                notice(
                        "Non-credible contingency event - QLD region - 04/03/2025",
                        "At 1308 hrs the Alpha - Beta No. 1 and No. 2 275 kV lines tripped. AEMO directed load shedding of 300 MW from 1320 hrs. The power system was not in a secure operating state from 1308 hrs to 1335 hrs. Constraint set Q-ALBE invoked at 1315 hrs."),
                notice(
                        "Reclassification of a Non-Credible Contingency Event: Alpha - Beta lines in TAS1 due to Lightning",
                        "AEMO has reclassified it as a credible contingency event. Region: TAS1\nDuration: 04/03/2025 14:05 until further notice\nConstraint set(s) invoked: T-ALBE"),
                notice(
                        "NON-CONFORMANCE Region SA1 Tuesday, 4 March 2025",
                        "AEMO declared the following unit as non-conforming:\nUnit: UNIT1\nDuration: 04/03/2025 13:50 to 04/03/2025 14:05\nAmount: -16 MW\nConstraint: NC-S_UNIT1"),
                notice(
                        "Scheduling error declared",
                        "AEMO declares that a scheduling error occurred from trading interval ending 0805 hrs to 0900 hrs on 3 March 2025. Ancillary service (FCAS) prices for trading intervals 0805 to 0900 had manifestly incorrect inputs and were replaced."),
                notice(
                        "Actual Negative Settlement Residues - NSW to VIC - 4 March 2025",
                        "The negative residue constraint set NRM_NSW1_VIC1 commenced operating from 1405 hrs on 4 March 2025."));

        private final int trials;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> samples;

        Parser(int trials, String... samples) {
            this.trials = trials;
            this.samples = List.of(samples);
        }

        private static String notice(String subject, String text) {
            return NOTICE.formatted(subject, text);
        }

        void read(String text) throws IOException {
            switch (this) {
                case CSV -> scan(text);
                case TIME -> readTime(text);
                case NOTICES -> readNotice(text);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void briefly(Parser parser) {
        fuzz(parser, 1, parser.trials);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void atLength(Parser parser) {
        fuzz(parser, Long.getLong("seed", 2), 50 * parser.trials);
    }

    @Test
    void aPeriodWithAMistypedYearIsStillListed() {
        History history = Histories.historyOf(
                Imports.eventsOf(
                        Parser.notice(
                                "Administered Price Period declared in NSW",
                                "An administered price period will commence at the trading interval starting 1415 hrs on 4 March 1925.")));
        OffsetDateTime issued = Histories.time("2025-03-04 14:10");

        assertThat(new ConditionsQuery(null, issued, issued.plusHours(1), null)
                        .answer(history)
                        .conditions()
                        .get())
                .hasSize(1);
    }

    private static void fuzz(Parser parser, long seed, int trials) {
        Random random = new Random(seed);
        Set<Boolean> outcomes = new HashSet<>();
        AtomicReference<String> current = new AtomicReference<>();
        for (int first = 0; first < trials; first += TRIALS_TIMED_TOGETHER) {
            IntStream batch = IntStream.range(first, first + TRIALS_TIMED_TOGETHER);
            assertTimeoutPreemptively(
                    STUCK,
                    () -> batch.forEach(trial -> {
                        String text = mangled(parser.samples.get(trial % parser.samples.size()), random);
                        current.set("seed " + seed + ", trial " + trial + ": "
                                + text.substring(0, Math.min(text.length(), 600)));
                        outcomes.add(isAnswered(parser, text, current.get()));
                    }),
                    current::get);
        }
        assertThat(outcomes).as("some inputs are answered, and some refused").hasSize(2);
    }

    private static boolean isAnswered(Parser parser, String text, String which) {
        try {
            parser.read(text);
            return true;
        } catch (BadInput refusal) {
            assertThat(refusal.getMessage()).as(which).isNotBlank().doesNotContain("Exception");
            return false;
        } catch (IOException | RuntimeException | StackOverflowError failure) {
            throw new AssertionError(which, failure);
        }
    }

    /** Cuts, splices and changes digits, and now and then repeats a part thousands of times. */
    private static String mangled(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = random.nextInt(4); edits >= 0 && !text.isEmpty(); edits--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + random.nextInt(12));
            String piece =
                    random.nextBoolean() ? PIECES.get(random.nextInt(PIECES.size())) : text.substring(start, end);
            if (random.nextInt(3) == 0) {
                for (int i = start; i < end; i++) {
                    if (Character.isDigit(text.charAt(i))) {
                        text.setCharAt(i, (char) ('0' + random.nextInt(10)));
                    }
                }
            } else {
                text.replace(
                        start, random.nextBoolean() ? start : end, piece.repeat(random.nextInt(60) == 0 ? 3000 : 1));
            }
        }
        return text.toString();
    }

    private static void scan(String text) throws IOException {
        RowScanner rows = new RowScanner(new ByteArrayInputStream(Imports.utf8(text)), ',', "fuzz");
        long line = 0;
        for (RowCells row = rows.next(); row != null; row = rows.next()) {
            assertThat(row.line()).isGreaterThan(line);
            line = row.line();
            for (int cell = 0; cell < row.size(); cell++) {
                assertThat(row.text(cell).length()).isLessThanOrEqualTo(text.length());
            }
        }
    }

    /** A time that is read must be read the same again from what is written for it. */
    private static void readTime(String text) {
        OffsetDateTime time = MarketTime.NEM.parse(text);
        assertThat(MarketTime.NEM.parse(time.toString())).as(text).isEqualTo(time);
        DispatchInterval.parse(text).plain();
        WemInterval.parse(text).plain();
    }

    /** A notice's conditions are read when they are asked for, and by then nothing may refuse it. */
    private static void readNotice(String text) {
        List<Event> events = Imports.eventsOf(text);
        if (!events.isEmpty()) {
            OffsetDateTime at = events.get(0).at();
            History history = Histories.historyOf(events);
            assertThatCode(() -> {
                        new ConditionsQuery(null, at.minusDays(2), at.plusDays(2), null).answer(history);
                        FcasDetermination.during(history, new IntervalRange(at.minusDays(2), at.plusDays(2)));
                    })
                    .as(text)
                    .doesNotThrowAnyException();
        }
    }
}
